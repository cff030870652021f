package org.stringattractors;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.format.records.Bed;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.NamedText;
import org.stringattractors.internal.format.sequence.ReadingRequest;
import org.stringattractors.internal.format.sequence.SeveralFiles;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ReadOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextFile;

/**
 * Reads files as the command line does: packed or not, as bytes, characters, sequences or ints.
 *
 * <p>All methods may be called from several threads at once.
 */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Reads a file as its content, or else its name, says.
   *
   * @throws InputException if it cannot be read, is damaged, is past a limit, is of a format that
   *     is no text, or could be several things
   */
  public static TextFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** The same, with options. */
  public static TextFile read(Path file, ReadOptions options) {
    Set<String> notices = new LinkedHashSet<>();
    InputBytes stored = stored(file, notices);
    InputBytes source = options.unpacks() ? Unpacking.fully(stored) : stored;
    NamedText named = requestOf(options).settle(source).readNamed(source);
    return new ReadFile(named.text(), named.records(), List.copyOf(notices));
  }

  /**
   * Reads the records of several files, in order, as one collection. If two files share a record's
   * name, every name starts with its sample and {@code #}.
   *
   * @throws InputException also if there is no file, if one is given twice, or if their symbols are
   *     of different kinds
   */
  public static TextFile readAll(List<Path> files, ReadOptions options) {
    if (files.isEmpty()) {
      throw new InputException("there is no file to read");
    }
    if (files.size() == 1) {
      return read(files.get(0), options);
    }
    Set<String> notices = new LinkedHashSet<>();
    List<InputBytes> stored = files.stream().map(file -> stored(file, notices)).toList();
    NamedText named = SeveralFiles.read(stored, requestOf(options)).named();
    return new ReadFile(named.text(), named.records(), List.copyOf(notices));
  }

  private static InputBytes stored(Path file, Set<String> notices) {
    return InputFiles.readAsStored(nameOf(file), InputStream.nullInputStream(), notices::add);
  }

  private static ReadingRequest requestOf(ReadOptions options) {
    return new ReadingRequest(
        options
            .input()
            .map(kind -> EnumLabels.parse(InputKind.class, kind, "kind of input"))
            .orElse(null),
        options.encoding().orElse(null),
        options.concatenates(),
        options.keepsGaps(),
        options.column().orElse(0),
        !options.unpacks());
  }

  /** Returns the SHA-256, in hexadecimal, by which certificates and models name their text. */
  public static String hashOf(Text text) {
    return TextHash.of(text);
  }

  /** Here a file called - is not standard input. */
  private static String nameOf(Path file) {
    return file.toString().equals("-") ? "./-" : file.toString();
  }

  private record ReadFile(Text text, Records records, List<String> notices) implements TextFile {
    @Override
    public List<String> recordNames() {
      return IntStream.range(0, records.count()).mapToObj(records::name).toList();
    }

    @Override
    public List<String> sampleNames() {
      return records.samples();
    }

    @Override
    public void writeBed(int[] positions, OutputStream out) throws IOException {
      for (int position : positions) {
        if (position < 0 || position >= text.length()) {
          throw new InputException(
              "position " + position + " is outside a text of length " + text.length());
        }
      }
      Bed bed = new Bed(records);
      bed.requireDistinctNames();
      bed.write(positions, out);
    }

    @Override
    public int[] readPositions(Path file, Consumer<String> remarks) {
      String name = nameOf(file);
      PositionList.Frame frame = new PositionList.Frame(records, 1, 0);
      return IntSets.of(
          InputFiles.stream(
              name,
              InputStream.nullInputStream(),
              in -> PositionList.read(name, in, frame, remarks)));
    }
  }
}
