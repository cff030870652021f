package org.stringattractors.internal.cli.option;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.html.PageFinding;
import org.stringattractors.internal.format.html.ProfilePage;
import org.stringattractors.internal.format.html.ResultPage;
import org.stringattractors.internal.format.result.ProfileTable;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.problem.Solution;
import picocli.CommandLine.Option;

/** The option that writes a result as a page too. */
public final class HtmlOptions {
  @Option(
      names = "--html",
      converter = OutputPathConverter.class,
      paramLabel = "FILE",
      description = "Also write a self-contained page that shows the result.")
  public @Nullable Path file;

  /** Refuses a bad file before any long work. */
  public void check(Console console) {
    if (file != null) {
      console.files.addOutput("--html", file);
    }
  }

  /** Writes the page of a search, if one is wanted. */
  public void write(LoadedInstance instance, int base, Solution solution) {
    if (file != null) {
      write(instance, base, PageFinding.of(solution, instance.writer(base).summary(solution)));
    }
  }

  /** Writes the page, which must be wanted. */
  public void write(LoadedInstance instance, int base, PageFinding finding) {
    ResultPage page = new ResultPage(titleOf(instance.input()), instance.writer(base));
    AtomicFile.write(Objects.requireNonNull(file), out -> page.write(finding, out));
  }

  /** Writes the page of a profile, if one is wanted. */
  public void write(InputText input, ProfileTable profile) {
    if (file != null) {
      AtomicFile.write(file, new ProfilePage(titleOf(input), profile)::write);
    }
  }

  private static String titleOf(InputText input) {
    return input.name().equals("--text") ? "The given " + input.kind().label() : input.name();
  }
}
