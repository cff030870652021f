package org.stringattractors.internal.format.sequence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.FileNames;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;

/** What a symbol of the input is. */
public enum InputKind {
  BYTES,
  TEXT,
  FASTA,
  FASTQ,
  GENBANK,
  GFA,
  LINES,
  INTS,
  TREE,
  GRAPH;

  /** Returns the kind that a file name implies, ignoring case and endings such as .gz. */
  public static Optional<InputKind> ofFileName(String name) {
    return switch (FileNames.extension(name)) {
      case ".fa", ".fasta", ".fna", ".faa", ".ffn", ".frn", ".fas", ".fsa", ".mfa" ->
          Optional.of(FASTA);
      case ".fq", ".fastq" -> Optional.of(FASTQ);
      case ".gb", ".gbk", ".gbff" -> Optional.of(GENBANK);
      case ".gfa", ".gfa1", ".rgfa" -> Optional.of(GFA);
      case ".ints" -> Optional.of(INTS);
      case ".tree" -> Optional.of(TREE);
      case ".graph" -> Optional.of(GRAPH);
      default -> Optional.empty();
    };
  }

  /** Returns whether a file of this name is read as this kind by default. */
  public boolean isImpliedBy(Path file) {
    return ofFileName(file.toString()).equals(Optional.of(this));
  }

  /** Returns the error for a tree or a graph that was given to a command for texts. */
  InputException refusal(InputBytes source) {
    String others = this == TREE ? "verify, check, approx, export and decode" : "verify and approx";
    return source.error(
        "is a %s, which only solve (without --lines), %s take; to read it as a text, give --input bytes"
            .formatted(label(), others));
  }

  /** Returns whether it is a format of named records of bases or amino acids. */
  public boolean isSequence() {
    return this == FASTA || this == FASTQ || this == GENBANK || this == GFA;
  }

  String formatName() {
    return this == GENBANK ? "GenBank" : name();
  }

  /** Returns the name used on the command line and in files. */
  public String label() {
    return EnumLabels.of(this);
  }

  /** Returns a symbol in a form that is safe to print. */
  public String show(int symbol) {
    if (this == INTS) {
      return Integer.toString(symbol);
    }
    return this != TEXT && this != LINES && symbol > 0x7e
        ? Quoting.hexByte(symbol)
        : Quoting.character(symbol);
  }

  /** Returns a substring, which may wrap round, in quotes and cut short if it is long. */
  public String show(Text text, Substring substring) {
    List<String> symbols = new ArrayList<>();
    for (int i = 0; i < Math.min(substring.length(), 60); i++) {
      symbols.add(show(text.symbolAt((substring.position() + i) % text.length())));
    }
    String more = symbols.size() < substring.length() ? "..." : "";
    return '"' + String.join(this == INTS ? " " : "", symbols) + more + '"';
  }
}
