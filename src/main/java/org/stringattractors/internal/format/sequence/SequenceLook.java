package org.stringattractors.internal.format.sequence;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.io.TextDecoding;

/** The formats of sequences that a file's first lines give away, those that are not read too. */
enum SequenceLook {
  SAM(
      "SAM",
      null,
      "^@(HD|SQ|RG|PG)\t[A-Z]{2}:|^[^\t\n]++\t\\d++\t[^\t\n]++\t\\d++\t\\d++\t(\\*|\\d++[MIDNSHP=X])"),
  GFA("GFA", null, "^H\tVN:Z:|^S\t[^\t\n]++\t(\\d++\t)?(\\*|[A-Za-z]++)(\t|$)"),
  EMBL("EMBL", null, "^ID   \\S++ .*;.*\n(XX|AC   )"),
  VCF("VCF", null, "\\A##fileformat=VCF"),
  FASTQ("FASTQ", InputKind.FASTQ, "^@.*+\n[A-Za-z*?.\n -]++(?:(?<=\n)\\+|(?<=[A-Za-z]{30})\\z)"),
  GENBANK("GenBank", InputKind.GENBANK, "^LOCUS[ \t]++\\S++[ \t]++\\d"),
  FASTA("FASTA", InputKind.FASTA, "\\A>.*+\n|^>.*+\n([A-Za-z*?.-]{20}|(?i)[ACGTUN]++$)");

  /** Enough for a title and a record's first lines, and little enough to cost no time. */
  private static final int HEAD = 1 << 12;

  final @Nullable InputKind kind;
  private final String label;
  private final String pattern;

  SequenceLook(String label, @Nullable InputKind kind, String pattern) {
    this.label = label;
    this.kind = kind;
    this.pattern = pattern;
  }

  static Optional<SequenceLook> of(byte[] bytes) {
    Charset charset = TextDecoding.markedCharset(bytes).orElse(StandardCharsets.ISO_8859_1);
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD), charset)
            .replaceFirst("\\A[\\s\ufeff]+", "")
            .replaceAll("[\r\n]+", "\n");
    for (SequenceLook look : values()) {
      if (head.indexOf('\0') < 0
          && Pattern.compile(look.pattern, Pattern.MULTILINE).matcher(head).find()) {
        return Optional.of(look);
      }
    }
    return Optional.empty();
  }

  /** Returns what the file looks like and what to do about it. */
  String advice() {
    return "looks like "
        + label
        + (kind == null
            ? "; for its sequences, convert it to FASTA"
            : "; for its bases, give --input " + kind.label());
  }
}
