package org.stringattractors.internal.cli.solve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.stringattractors.Certificates;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.format.result.ResultSubject;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.result.StoredAnswer;
import org.stringattractors.internal.format.result.WholeProblem;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Solution;

/**
 * Keeps a resumed run that stops early from replacing a better result or proof of its problem. Each
 * method says so if it keeps a file, and keeps none that it cannot read.
 *
 * @param start absent if the run is not resumed
 */
record EarlierOutputs(
    Console console, LoadedInstance instance, Optional<ResumeOptions.Start> start) {
  boolean keepsResult(OutputOptions output, Solution answer) {
    Optional<Path> file = output.target().filter(Files::isRegularFile);
    if (start.isEmpty() || answer.stopReason().isEmpty() || file.isEmpty()) {
      return false;
    }
    try {
      StoredAnswer stored =
          StoredAnswer.read(
              InputFiles.read(file.get().toString(), console.in),
              whole(),
              new PositionList.Frame(instance.input().records(), output.base(), 0));
      return outdoes(stored, answer, output.json)
          && isValid(stored.positions(), answer)
          && keep(file.get(), "result");
    } catch (InputException e) {
      return false;
    }
  }

  private boolean outdoes(StoredAnswer stored, Solution answer, boolean wantsJson) {
    int size = stored.positions().length;
    if (!SolutionWriter.hasAttractor(answer) || size < answer.size()) {
      return size <= instance.problem().atMost().orElse(size);
    }
    return size == answer.size()
        && stored.lowerBound() > answer.lowerBound()
        && stored.isJson() == wantsJson
        && (stored.isJson() || isReportOfStart(stored));
  }

  /** A report for people does not name its problem, so its bound may be that of another. */
  private boolean isReportOfStart(StoredAnswer stored) {
    ResultSubject subject = start.orElseThrow().subject();
    subject.requireProblem(whole());
    return subject.namesWholeProblem() && stored.lowerBound() <= subject.claimedBound();
  }

  private boolean isValid(int[] positions, Solution answer) {
    return Arrays.equals(positions, answer.positions())
        || (whole().admits(positions) && instance.verify(positions, false).isValid());
  }

  /** Takes a certificate that has an attractor. */
  boolean keepsCertificate(Path file, Certificate made) {
    int gap = made.size().orElseThrow() - made.lowerBound();
    if (start.isEmpty() || gap == 0 || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = InputFiles.open(file.toString(), console.in)) {
      CertificateCheck stored =
          instance.isTree()
              ? Certificates.checkExactly(instance.tree(), in)
              : Certificates.checkExactly(instance.problem(), in);
      return stored.isAccepted()
          && stored.size() - stored.lowerBound() < gap
          && keep(file, "proof");
    } catch (IOException | InputException e) {
      return false;
    }
  }

  private WholeProblem whole() {
    return instance.writer(1).whole();
  }

  private boolean keep(Path file, String noun) {
    console.tell(file + " holds a better " + noun + " than this run's, so it is left as it is");
    return true;
  }
}
