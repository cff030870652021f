package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.result.ResultText;
import org.stringattractors.internal.format.sequence.ReadingRequest;
import org.stringattractors.internal.format.sequence.SeveralFiles;
import org.stringattractors.internal.format.sequence.StatedText;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import picocli.CommandLine.Parameters;

/** The options of a command that also takes several inputs, as one collection. */
public final class CollectionOptions extends InputOptions {
  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "MORE",
      description = "More files. The records of all are one collection.")
  List<String> more = new ArrayList<>();

  @Override
  public LineSource lines(Console console) {
    refuseIf(!more.isEmpty(), "several inputs are one collection, so they cannot go with --lines");
    return super.lines(console);
  }

  @Override
  public Opened open(Console console, OutputOptions output, @Nullable String first) {
    if (more.isEmpty()) {
      return super.open(console, output, first);
    }
    List<InputBytes> files = storedFiles(console, output, first);
    Optional<String> result = resultFile();
    return result
        .flatMap(file -> console.preview(file, ResultText::peek))
        .flatMap(stated -> findAmong(stated, files))
        .map(found -> announced(found, result.orElseThrow(), console))
        .orElseGet(() -> joined(files, request(files.get(0))));
  }

  @Override
  public Opened openAs(
      StatedText stated, Console console, OutputOptions output, @Nullable String first) {
    if (more.isEmpty()) {
      return super.openAs(stated, console, output, first);
    }
    List<InputBytes> files = storedFiles(console, output, first);
    return findAmong(stated, files).orElseGet(() -> joined(files, request(files.get(0))));
  }

  private List<InputBytes> storedFiles(
      Console console, OutputOptions output, @Nullable String first) {
    List<InputBytes> files =
        Stream.concat(Stream.of(first), more.stream()).map(file -> stored(console, file)).toList();
    output.check(console);
    return files;
  }

  private Optional<Opened> findAmong(StatedText stated, List<InputBytes> files) {
    return stated.requestsAfter(request(files.get(0))).stream()
        .flatMap(request -> ifReadable(files, request).stream())
        .filter(opened -> opened.named() != null && stated.is(opened.named().text()))
        .findFirst();
  }

  private Optional<Opened> ifReadable(List<InputBytes> files, ReadingRequest request) {
    try {
      return Optional.of(joined(files, request));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Opened joined(List<InputBytes> files, ReadingRequest request) {
    SeveralFiles all = SeveralFiles.read(files, request);
    String others = more.size() == 1 ? files.get(1).name() : more.size() + " more files";
    InputBytes title = new InputBytes(files.get(0).name() + " with " + others, new byte[0]);
    return new Opened(title, all.reading(), all.named(), request.equals(request(files.get(0))));
  }
}
