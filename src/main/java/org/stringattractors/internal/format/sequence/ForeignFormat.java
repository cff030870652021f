package org.stringattractors.internal.format.sequence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stringattractors.internal.io.FileNames;

/**
 * The formats of the field that are known but not read as a text, since nobody wants the γ of their
 * syntax.
 *
 * <p>Each has its extensions, a heading that only it has, and the shape of its first rows. Both
 * patterns are tried at the start of the file and below its comments, and either may be empty.
 */
enum ForeignFormat {
  GFF(
      "GFF or GTF, an annotation",
      Advice.FEATURES,
      ".gff .gff2 .gff3 .gtf",
      "##gff-version",
      "(?:[^\t\n]++\t){3}\\d++\t\\d++\t[^\t\n]++\t[-+.?]\t[.012]"),
  FEATURE_TABLE(
      "a feature table, an annotation", Advice.GENOME, "", ">Feature .*+\n[<>]?\\d++\t", ""),
  WIGGLE(
      "a genome browser's track, an annotation",
      Advice.GENOME,
      ".wig .bedgraph .bw .bigwig .bigbed",
      "(?:track .*+\n)?(?:fixed|variable)Step\\s++chrom=",
      ""),
  EMBL(
      "EMBL or UniProt text, annotated sequences",
      Advice.SEQRET,
      ".embl",
      "ID   \\S++.*+\n(?:XX$|[A-Z]{2}   \\S)",
      ""),
  PIR(
      "PIR, sequences with descriptions",
      Advice.SEQRET,
      ".pir .nbrf",
      ">(?:P1|F1|DL|DC|RL|RC|N1|N3|XX);[^=\n]*+\n(?:[^>*]*+\\*$|.*[a-z] [a-z])",
      ""),
  STOCKHOLM("Stockholm, an alignment", Advice.SEQRET, ".sto .stk", "# STOCKHOLM \\d", ""),
  CLUSTAL(
      "Clustal, an alignment",
      Advice.SEQRET,
      ".aln .clw .clustal",
      "(?i:CLUSTAL|MUSCLE|PROBCONS|MSAPROBS|Kalign).*+\n\\S++\\s++[A-Za-z*?.-]++(?:\\s++\\d++)?$",
      ""),
  MSF(
      "MSF, an alignment",
      Advice.SEQRET,
      ".msf",
      "!![AN]A_MULTIPLE_ALIGNMENT|(?:.*+\n){0,3}?.*\\bMSF: ++\\d++ ++Type:",
      ""),
  NEXUS("NEXUS, an alignment", Advice.SEQRET, ".nex .nexus .nxs", "(?i)#NEXUS\\b", ""),
  MEGA("MEGA, an alignment", Advice.SEQRET, ".meg", "(?i)#mega$", ""),
  PHYLIP(
      "PHYLIP, an alignment",
      Advice.SEQRET,
      ".phy .phylip",
      "",
      "\\s*+\\d++[ \t]++\\d++(?: ++[IS])?\n(?:\\S++\\s++|.{10})(?=.*[A-Za-z])"
          + "(?:[A-Z*?. -]{4,}+|[acgtun?. -]{4,}+|[a-z?.-]{20,}+)$"),
  MAF(
      "MAF, an alignment",
      Advice.GENOME,
      ".maf",
      "##maf\\b",
      "a(?: .*+)?\ns\\s++\\S++\\s++\\d++\\s++\\d++\\s++[+-]\\s"),
  XMFA("XMFA, an alignment", Advice.GENOME, ".xmfa", "#FormatVersion Mauve", ""),
  UCSC_ALIGNMENT(
      "PSL, chain or AXT, an alignment",
      Advice.GENOME,
      ".psl .axt",
      "psLayout version",
      "(?:\\d++\t){8}[+-]{1,2}\t|chain \\d++ \\S++ \\d++ [+-] |\\d++(?: \\S++ \\d++ \\d++){2} [+-] "),
  BLAST(
      "BLAST output, an alignment",
      Advice.GENOME,
      ".m8",
      "(?:# )?T?BLAST[NPX] \\d++\\.\\d",
      "\\S++\t\\S++\t\\d++\\.\\d++(?:\t\\d++){7}\t"),
  VCF(
      "VCF or BCF, variants",
      "apply them to their genome with 'bcftools consensus'",
      ".bcf",
      "##fileformat=VCF|#CHROM\tPOS\t|BCF[\\x02\\x04]",
      "\\S++\t\\d++\t\\S++\t[ACGTN]++\t\\S++\t[\\d.]++\t\\S++\t\\S"),
  SAM(
      "SAM, mapped reads",
      Advice.SAMTOOLS,
      ".sam",
      "@(?:HD|SQ|RG|PG)\t[A-Z]{2}:|@CO\t",
      "\\S++\t\\d++\t\\S++\t\\d++\t\\d++\t(?:\\*\t|\\d++[MIDNSHP=X])"),
  BAM("BAM, mapped reads", Advice.SAMTOOLS, "", "BAM\\x01", ""),
  CRAM("CRAM, mapped reads", Advice.SAMTOOLS, "", "CRAM[\\x01-\\x04][\\x00\\x01]", ""),
  PAF(
      "PAF or GAF, mapped reads",
      Advice.GENOME,
      ".paf .gaf",
      "",
      "\\S++(?:\t\\d++){3}\t[+*-]\t\\S++(?:\t\\d++){6}"),
  SRA("SRA, reads", "convert it with 'fasterq-dump'", "", "NCBI\\.sra[^ -~\n]", ""),
  TWO_BIT("2bit, a genome", "convert it with 'twoBitToFa'", "", "C'A\\x1a|\\x1aA'C", ""),
  GFA2(
      "GFA 2, a sequence graph",
      "convert it to GFA 1, as 'gfapy-convert' does",
      ".gfa2",
      "H\t(?:.*\t)?VN:Z:2",
      "(?:H\n)?S\t\\S++\t\\d++\t(?:\\*|[ACGTNacgtn]++|[A-Z]{10,}+)(?:\t|$)"),
  BED(
      "BED, an annotation",
      Advice.FEATURES + "; positions go to --positions-file",
      ".bed .narrowpeak .broadpeak",
      "track\\s++(?:name|type|description)=|browser position \\S++:\\d|(?i)#?chrom\t(?:chrom)?start\t",
      "(?=\\S++[ \t](?<from>\\d{1,10})[ \t](?<to>\\d{1,10})\\s)(?:chr\\w++ \\d++ \\d"
          + "|(?:(?:(?i:chr|scaffold|contig)|[A-Za-z]T?\t|[A-Za-z][^\\s\\d]*+\\d)\\S*+\t?\\d++\t\\d.*+\n"
          + "|\\S++\t\\d++\t\\d++\t.*\t[+-](?:\t.*+)?\n)(?:\\S++\t\\d++\t\\d|\\z)"
          + "|(?<name>[A-Za-z]\\S*+)\t\\d++\t\\d++\n\\k<name>\t\\d++\t\\d++$)"),
  WCNF(
      "DIMACS CNF or WCNF, a model",
      Advice.MODEL,
      ".wcnf",
      "p ++w?cnf ++\\d++ ++\\d",
      "[-\\d \n]*+h(?: ++-?[1-9]\\d*+)++ 0$"),
  OPB(
      "OPB, a model",
      Advice.MODEL,
      ".opb .wbo",
      "\\* #variable=",
      "(?:min: *+)?[+-]?\\d++ ++~?x\\d++(?: ++[+-]\\d++ ++~?x\\d++)*+ *+(?:;$|>?= *+[+-]?\\d++ *+;)"),
  LP(
      "LP, a model",
      Advice.MODEL,
      ".lp",
      "\\\\ attractor model",
      "(?i)\\s*+(?:min|max)(?:imi[sz]e|imum)?(?:\\s++\\w++ ?:.*\\+|\\b(?s:.*?)^\\s*+"
          + "(?:subject to|such that|s\\.t\\.|st)\n.*(?:[<>]=|:)|:.*;\n.*[<>]=.*;$)"),
  MPS(
      "MPS, a model",
      Advice.MODEL,
      ".mps",
      "(?:NAME\\b.*+\n)?(?:OBJSENSE\\s++\\w++\n)?ROWS\n\\s++[NLGE]\\s",
      ""),
  HITTING_SET("hgr, a set cover", Advice.COVER, ".hgr", "p ++(?:hs|sc) ++\\d++ ++\\d", ""),
  SETS(
      "a list of sets, a set cover",
      Advice.COVER,
      ".sets",
      "# attractor sets, format",
      "(?:S_?\\d++ ?[:=] ?\\{?\\w++(?:[ ,]++\\w++)*+}?\n){2,}+\\z"),
  DIMACS("DIMACS or PACE, a graph", Advice.GRAPH, ".dimacs", "p ++[a-z]++ ++\\d++ ++\\d++$", ""),
  DOT(
      "DOT, a graph",
      Advice.GRAPH,
      ".gv",
      "(?:strict )?(?:di)?graph(?: ++(?:\\w++|\".*\"))?\\s*+\\{",
      ""),
  GML(
      "GML, a graph",
      Advice.GRAPH,
      ".gml",
      "(?:Creator .*+\n)?(?:Version .*+\n)?graph\\s*+\\[\\s++(?:node|directed|id|label|comment)\\b",
      ""),
  GRAPHML(
      "GraphML or GEXF, a graph",
      Advice.GRAPH,
      ".graphml .gexf",
      "(?:<[?!].*?>\\s*+){0,4}<(?:graphml|gexf)\\b",
      ""),
  MATRIX(
      "Matrix Market or Pajek, a graph",
      Advice.GRAPH,
      ".mtx",
      "%%MatrixMarket|(?i)\\*Vertices \\d",
      ""),
  NEWICK(
      "Newick, a tree",
      "write a line 'parent child label' for each edge and give --input tree",
      ".nwk .newick",
      "",
      "\\(++[\\w.|/'-]++(?::\\d[\\d.eE-]*+,|,[\\w(),:.]*\\)\\w*+;\n\\z)"),
  EDGES(
      "a list of labelled edges, a tree or a graph",
      "give --input tree or --input graph",
      "",
      "",
      "(?:\\w++[ \t]++\\w++[ \t]++\\p{L}\n){2,}+\\z");

  private static final int LINES_TO_TELL_BY = 200;
  private static final int FLAGS = Pattern.MULTILINE | Pattern.UNIX_LINES;
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();
  private static final List<String> COMMENT_MARKS = List.of("#", "c ", "%", "*", "\\", "//", "/*");

  private static final class Advice {
    static final String SEQRET = "convert it to FASTA, as EMBOSS's 'seqret -osformat fasta' does";
    static final String SAMTOOLS = "convert it with 'samtools fasta'";
    static final String FEATURES = "cut its sequences out of their genome with 'bedtools getfasta'";
    static final String GENOME = "give the sequences that it is about as FASTA";
    static final String MODEL =
        "give the text that it was exported from, or a solver's answer to 'attractor decode'";
    static final String COVER =
        "give it to 'attractor cover', or make a text of it with 'generate gadget plain --cover'";
    static final String GRAPH = "write a line 'from to label' for each edge and give --input graph";
  }

  private final String label;
  private final String advice;
  private final String extensions;
  private final String heading;
  private final String rows;

  ForeignFormat(String label, String advice, String extensions, String heading, String rows) {
    this.label = label;
    this.advice = advice;
    this.extensions = extensions;
    this.heading = heading;
    this.rows = rows;
  }

  static Optional<ForeignFormat> byHeading(Sample sample) {
    return first(format -> format.heading, sample);
  }

  static Optional<ForeignFormat> byRows(Sample sample) {
    return first(format -> format.rows, sample);
  }

  static Optional<ForeignFormat> byName(String fileName) {
    String extension = FileNames.extension(fileName);
    return Stream.of(values())
        .filter(
            format -> !extension.isEmpty() && (format.extensions + " ").contains(extension + " "))
        .findFirst();
  }

  private static Optional<ForeignFormat> first(
      Function<ForeignFormat, String> signature, Sample sample) {
    List<String> lines = sample.lines();
    int comments = (int) lines.stream().takeWhile(ForeignFormat::isComment).count();
    for (int from : comments == 0 ? List.of(0) : List.of(0, comments)) {
      String text = Sample.joined(lines.subList(from, lines.size()), LINES_TO_TELL_BY);
      for (ForeignFormat format : values()) {
        String pattern = signature.apply(format);
        // Compiling them all would add to every short run on FASTA.
        if (pattern.isEmpty() || pattern.startsWith(">") != text.startsWith(">")) {
          continue;
        }
        Matcher found =
            COMPILED.computeIfAbsent(pattern, key -> Pattern.compile(key, FLAGS)).matcher(text);
        if (found.lookingAt() && (format != BED || isInterval(found))) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isComment(String line) {
    return line.equals("c") || COMMENT_MARKS.stream().anyMatch(line::startsWith);
  }

  private static boolean isInterval(Matcher bed) {
    return bed.groupCount() == 0
        || Long.parseLong(bed.group("from")) <= Long.parseLong(bed.group("to"));
  }

  /** Returns what a file is and what to do about it, in words that follow its name. */
  String refusal() {
    return "is "
        + label
        + ", which is not read as a text; "
        + advice
        + ". For its raw bytes, give --input bytes";
  }
}
