package org.stringattractors.problem;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How to read a file as a text. Immutable. By default its content and name decide. */
public final class ReadOptions {
  private final @Nullable String input;
  private final @Nullable Charset encoding;
  private final boolean concatenates;
  private final boolean keepsGaps;
  private final int column;
  private final boolean unpacks;

  private ReadOptions(
      @Nullable String input,
      @Nullable Charset encoding,
      boolean concatenates,
      boolean keepsGaps,
      int column,
      boolean unpacks) {
    this.input = input;
    this.encoding = encoding;
    this.concatenates = concatenates;
    this.keepsGaps = keepsGaps;
    this.column = column;
    this.unpacks = unpacks;
  }

  /** Returns the options that the command line has when it is given none. */
  public static ReadOptions defaults() {
    return new ReadOptions(null, null, false, false, 0, true);
  }

  /** Says what a symbol is: bytes, text, fasta, fastq, genbank, gfa, lines or ints. */
  public ReadOptions withInput(String kind) {
    return new ReadOptions(
        Objects.requireNonNull(kind), encoding, concatenates, keepsGaps, column, unpacks);
  }

  /** Names the encoding of a text. */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(
        input, Objects.requireNonNull(charset), concatenates, keepsGaps, column, unpacks);
  }

  /** Says whether to join the records of a collection into one. */
  public ReadOptions withConcatenation(boolean isWanted) {
    return new ReadOptions(input, encoding, isWanted, keepsGaps, column, unpacks);
  }

  /** Says whether the gaps in sequences, - and ., are symbols. By default they are dropped. */
  public ReadOptions withGaps(boolean areKept) {
    return new ReadOptions(input, encoding, concatenates, areKept, column, unpacks);
  }

  /** Takes one column, counted from 1, of a table of ints. */
  public ReadOptions withColumn(int number) {
    if (number < 1) {
      throw new InputException("columns count from 1, not " + number);
    }
    return new ReadOptions(input, encoding, concatenates, keepsGaps, number, unpacks);
  }

  /** Says whether to unpack a packed file, or to take its own bytes. */
  public ReadOptions withUnpacking(boolean isWanted) {
    return new ReadOptions(input, encoding, concatenates, keepsGaps, column, isWanted);
  }

  /** Returns the kind of input, if one was named. */
  public Optional<String> input() {
    return Optional.ofNullable(input);
  }

  /** Returns the encoding, if one was named. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns whether records are joined. */
  public boolean concatenates() {
    return concatenates;
  }

  /** Returns whether gaps are symbols. */
  public boolean keepsGaps() {
    return keepsGaps;
  }

  /** Returns the column, if one was chosen. */
  public OptionalInt column() {
    return column == 0 ? OptionalInt.empty() : OptionalInt.of(column);
  }

  /** Returns whether a packed file is unpacked. */
  public boolean unpacks() {
    return unpacks;
  }
}
