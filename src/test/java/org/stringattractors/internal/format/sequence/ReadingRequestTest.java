package org.stringattractors.internal.format.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Packers;

/** What a file is taken for. In the samples ~ ends a line and ^ is a tab. */
class ReadingRequestTest {
  private static InputBytes file(String name, String text) {
    return new InputBytes(name, spelled(text).getBytes(StandardCharsets.UTF_8));
  }

  private static String spelled(String sample) {
    return sample.replace('~', '\n').replace('^', '\t');
  }

  private static List<InputBytes> savedAgain(String sample) {
    List<InputBytes> files = new ArrayList<>();
    for (String lineEnd : List.of("\n", "\r\n", "\r", " \n\n")) {
      String text = spelled(sample).replace("\n", lineEnd);
      files.add(new InputBytes("f", text.getBytes(StandardCharsets.UTF_8)));
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
        files.add(new InputBytes("f", ("\ufeff" + text).getBytes(Charset.forName(encoding))));
      }
    }
    return files;
  }

  private static Text read(InputBytes source) {
    return ReadingRequest.NONE.settle(source).read(source);
  }

  private static Text records(String words) {
    return Text.collection(Stream.of(words.split(" ")).map(Text::of).toList());
  }

  private static void assertRefused(InputBytes source, String words) {
    assertThatThrownBy(() -> read(source))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words, "--input bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >a~AC~|AC
          >a~abaab~>b~ba|ABAAB BA
          > chr 1~acgtacgt~|ACGTACGT
          >p1 a protein~MKV*~>p2 another~LLE~|MKV* LLE
          >sp_1 a protein~mkvlaagiv~|MKVLAAGIV
          >w~abaab~|ABAAB
          >P1;size=3~MKV*~|MKV*
          >a~--------~AC.G~--~>b~T~|ACG T
          My genes, exported~;note~>a~ACGT~|ACGT
          >a~MKVLAAGIVE MKVLAAGIVE MK~|MKVLAAGIVEMKVLAAGIVEMK
          >a~ATG RYC~>b~ACGT~|ATGRYC ACGT
          @r~ACGT~+~>III~--~@s x~G.G~+s x~III~|ACGT GG
          LOCUS a 4 bp~ORIGIN~ 1 ac-t~//~|ACT
          """)
  void sequencesAreReadUnderAnyName(String sample, String bases) {
    savedAgain(sample).forEach(source -> assertThat(read(source)).isEqualTo(records(bases)));
    for (String name : List.of("f.fa", "f.fq", "f.ints", "f.tree", "f.aln")) {
      assertThat(read(file(name, sample))).isEqualTo(records(bases));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sequence unavailable",
        "SEQUENCE UNAVAILABLE",
        "No sequence available.",
        "Not Found",
        "permission denied",
        "Forbidden",
        "unavailable",
        "None",
        "ACGTACGTACGTACGTACGTACGT~AC~Done",
        "chimpanzee^ACGTACGTAC",
        "alpha ACGTACGTACGTACGTACGTACGT"
      })
  void proseIsNotTakenForBases(String prose) {
    assertRefused(file("f", ">a~" + prose + "~>b~ACGT~"), "reads as words");
    assertRefused(file("f.fa", prose + "~"), "reads as words");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"abaab", "αβααβ", "to be or not", "314159", "3.14", ">quoted", "@name", "(()())"})
  void oneLineIsAWord(String word) {
    for (String space : List.of("~", "~~", " ^~ ~", "\u00a0~")) {
      savedAgain(word + space).forEach(source -> assertThat(read(source)).isEqualTo(Text.of(word)));
    }
    assertThat(read(file("f", word))).isEqualTo(Text.of(word));
    assertThat(read(file("f", " ~" + word))).isEqualTo(Text.of(word));
  }

  @Test
  void anEmptyLineIsTheEmptyWord() {
    assertThat(read(file("f", "\r~")).length()).isZero();
  }

  @Test
  void aWordInACodePageNeedsItsName() {
    Charset greek = Charset.forName("windows-1253");
    InputBytes source = new InputBytes("f", "αβα \r\n\r\n".getBytes(greek));
    assertRefused(source, "--encoding");
    assertThat(new ReadingRequest(null, greek, false, false, 0, false).settle(source).read(source))
        .isEqualTo(Text.of("αβα"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "> how are you~Fine~",
        ">How are you?~Fine, thanks.~Ann~",
        "> is the primer~> fine~ACGTACGT~That one is, the other is not.~",
        ">>> 1 + 1~2~>>> print(x)~hello~",
        ">On Monday you wrote~>that all is well~OK~",
        ">hello~thanks~",
        ">be me~>go home~lol~",
        "@echo off~cls~pause~",
        "@book{a,~  title = {T}~}~",
        "@@ -1 +1 @@~-old~+new~",
        "@ann~thanks~+1~",
        "LOCUS of control~is a term.~",
        "CLUSTAL is a program~that aligns sequences well.~",
        "The TATA box~is a TATA thing.~",
        "name^low^high~ann^10^20~",
        "row1^10^5~row2^3^1~",
        "id,country~1,GERMANY~2,FRANCE~",
        "Chapter one~1~",
        "Maximize your time,~and rest.~",
        "größer als~kleiner als~",
        "BEGIN:VCARD~END:VCARD~",
        "ab\0cd~",
        "   "
      })
  void everyOtherFileIsItsBytes(String sample) {
    InputBytes source = file("f", sample);
    assertThat(read(source)).isEqualTo(Text.of(source.bytes()));
  }

  @Test
  void theEndOfALongFileCountsToo() {
    assertRefused(file("f", "1 2~".repeat(50_000)), "nothing but numbers");
    InputBytes source = file("f", "1 2~".repeat(50_000) + "And so it ends.~");
    assertThat(read(source)).isEqualTo(Text.of(source.bytes()));
  }

  @Test
  void linesAsLongAsGenomesAreTold() {
    String genome = "ACGT".repeat(300_000);
    assertRefused(file("f", genome + "~" + genome + "~" + genome), "bare letters");
    assertThat(read(file("f", genome + "~")).length()).isEqualTo(genome.length());
    assertThat(read(file("f", ">a~" + genome + "~")).length()).isEqualTo(genome.length());
    assertThat(read(file("f", "@a~" + genome + "~+~" + genome)).length())
        .isEqualTo(genome.length());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `##gff-version 3~##FASTA~>a~ACGTACGTACGT~`|GFF
          `#!genome x~1^ens^gene^5^9^.^+^.^gene_id "g";~`|GTF
          chr1^0^5~|BED
          chrom^start^end~x^0^5~|BED
          >ENSG1~Sequence unavailable~|reads as words
          >a~0110~>b~1001~|not a base
          `# a note~ACGTACGTACGT~`|other text beside them
          s1^0^1~s2^4^5~|BED
          track name=a~x 1 2~|BED
          fixedStep chrom=a start=1 step=1~3~|track
          >Feature a~1^9^gene~|feature table
          ID   P1_HUMAN   Reviewed;   4 AA.~AC   P1;~|UniProt
          >P1;a~HEMOGLOBIN~MKV*~|PIR
          `# STOCKHOLM 1.0~a AC-G~//~`|Stockholm
          MUSCLE (3.8) multiple sequence alignment~~a   AC-G~|Clustal
          PileUp~~  MSF: 4  Type: N  Check: 1 ..~|MSF
          `#NEXUS~begin data;~`|NEXUS
          `#mega~!Title a;~`|MEGA
          ` 2 4~alpha     AC-G~beta      ACTG~`|PHYLIP
          a score=1~s hg.chr1 0 4 + 9 ACGT~|MAF
          `#FormatVersion Mauve1~> 1:1-4 + a~ACGT~=~`|XMFA
          chain 9 chr1 99 + 0 9 chr2 99 + 0 9 1~9~|chain
          q^s^99.5^20^0^0^1^20^1^20^1e-5^40~|BLAST
          1^41^.^T^A^.^PASS^.~|VCF
          r1^0^chr1^7^60^4M^*^0^0^ACGT^IIII~|SAM
          @SQ^SN:a^LN:4~|SAM
          q^9^0^9^+^t^99^0^9^9^9^60~|PAF
          S^1^4^ACGT~S^2^2^AC~|GFA 2
          c a note~p edge 2 1~e 1 2~|DIMACS or PACE
          p cnf 2 1~1 -2 0~|CNF
          1 -1 0~h 1 2 0~|WCNF
          min: +1 x1 +1 x2 ;~+1 x1 >= 1 ;~|OPB
          Minimize~ x + y~Subject To~ x + y >= 1~End~|LP
          NAME a~ROWS~ N obj~|MPS
          c a note~p hs 2 1~1 2~|hgr
          S1: a b~S2: b c~|set cover
          digraph g {~a -> b~}~|DOT
          graph [~  node [ id 1 ]~]~|GML
          <?xml version="1.0"?>~<graphml>~|GraphML
          %%MatrixMarket matrix~1 1 1~|Matrix Market
          ((a:0.1,b:0.2):0.3,c:1);~|Newick
          w x a~x y b~|--input graph
          abaab~ab~|--input lines --concatenate
          αβα~ββ~|bare letters
          AC--GT~ACTTGT~|bare letters
          0110~1001~|digits
          0 1 1 0~|nothing but numbers
          [0, 1, 1]~|nothing but numbers
          ` [1] 0 1~[3] 1 0~`|nothing but numbers
          `# b-file~0 5~1 7~`|nothing but numbers
          n;"the value"~1;0.5~2;-1e3~Total;2~|nothing but numbers
          a^ACGT~b^GGCA~|table of sequences
          id,note,dna~1,from the sea,ACGTACGTACGT~|table of sequences
          id,sequence~p1,MKVLA~p2,LLEQW~|table of sequences
          """)
  void whatIsNoTextOrCouldBeSeveralIsRefused(String sample, String words) {
    savedAgain(sample).forEach(source -> assertRefused(source, words));
    InputBytes source = file("f", sample);
    assertThat(
            new ReadingRequest(InputKind.BYTES, null, false, false, 0, false)
                .settle(source)
                .read(source))
        .isEqualTo(Text.of(source.bytes()));
  }

  @Test
  void binaryFormatsAndExtensionsAreKnownToo() {
    assertRefused(file("f", "BAM\1\0\0\0\0"), "samtools fasta");
    assertRefused(file("f", "CRAM\3\0"), "CRAM");
    assertRefused(file("f.SETS.gz", "red green~green blue and more~"), "set cover");
    assertThat(ReadingRequest.NONE.settle(file("f.tree", "S^r^A~S^t^C~")).kind())
        .isEqualTo(InputKind.TREE);
  }

  @Test
  void theModelsAndCoversThatWeWriteAreRefusedUnderAnyName() throws IOException {
    for (String directory : List.of("models", "instances/covers")) {
      try (Stream<Path> files = Files.list(Path.of(directory))) {
        for (Path path : files.filter(each -> !each.endsWith("README.md")).toList()) {
          assertRefused(new InputBytes("f", Files.readAllBytes(path)), "is not read as a text");
        }
      }
    }
  }

  @Test
  void aTarIsRefusedIfItIsOfSequences() throws IOException {
    byte[] fasta = Packers.pack("gz", file("f", ">a~ACGT~").bytes());
    assertRefused(new InputBytes("f", Packers.archive("tar", fasta, "a", "b")), "tar of sequence");
    byte[] source = Packers.archive("tar", file("f", "int a;~").bytes(), "a.c", "b.c", "test.fa");
    assertThat(read(new InputBytes("f", source))).isEqualTo(Text.of(source));
  }

  @Test
  void eachLineIsARecord() {
    ReadingRequest lines = new ReadingRequest(InputKind.LINES, null, false, false, 0, false);
    ReadingRequest joined = new ReadingRequest(InputKind.LINES, null, true, false, 0, false);
    for (InputBytes source : savedAgain("aβ-~ba~")) {
      assertThat(lines.settle(source).read(source)).isEqualTo(records("aβ- ba"));
      assertThat(joined.settle(source).read(source)).isEqualTo(Text.of("aβ-ba"));
    }
  }
}
