package org.stringattractors.internal.cli.verify;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.stringattractors.Certificates;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.cli.option.TextOptions;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.AsciiStream;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The check command. */
@Command(
    name = "check",
    description = "Check a certificate: is its attractor valid, and its lower bound proved?",
    footer = {
      "%nThe certificate says how to read INPUT and which problem it is about.",
      "%nExample:",
      "  attractor solve --text mississippi --certificate proof.cert",
      "  attractor check --text mississippi --certificate proof.cert"
    })
final class CheckCommand implements Subcommand {
  private static final int HEADER_BYTES = 512;

  @Mixin InputOptions inputOptions;

  @Option(
      names = "--certificate",
      required = true,
      paramLabel = "FILE",
      description = "What 'solve --certificate' wrote.")
  String certificate = "";

  @Mixin ProblemOptions variant;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    InputBytes source = inputOptions.source(console, inputOptions.path);
    console.files.addInput(certificate);
    output.check(console);
    CertificateCheck check;
    try (InputStream in = AsciiStream.of(InputFiles.open(certificate, console.in))) {
      Optional<SymbolReading> stated =
          inputOptions.format.areGiven() ? Optional.empty() : statedReading(in);
      SymbolReading reading = stated.orElseGet(() -> inputOptions.reading(source));
      check =
          Certificates.check(
              inputOptions.input(new TextOptions.Opened(source, reading)).text(), in);
    } catch (IOException e) {
      throw InputFiles.unreadable(InputFiles.nameOf(certificate), e);
    }
    Optional<String> rejection =
        check.rejection().or(() -> check.problem().flatMap(this::mismatch));
    if (rejection.isPresent()) {
      output.write(
          console,
          json -> {
            json.writeBooleanField("accepted", false);
            json.writeStringField("reason", rejection.get());
          },
          () -> "rejected: " + rejection.get() + "\n");
      return ExitCodes.NO;
    }
    output.write(console, json -> writeAccepted(json, check), () -> describe(check));
    return check.lowerBound() == check.size() ? ExitCodes.DONE : ExitCodes.STOPPED;
  }

  private static Optional<SymbolReading> statedReading(InputStream in) throws IOException {
    in.mark(HEADER_BYTES);
    String header = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.US_ASCII);
    in.reset();
    return header
        .lines()
        .map(line -> line.strip().replace('\t', ' '))
        .filter(line -> line.startsWith("input "))
        .findFirst()
        .flatMap(line -> SymbolReading.ofLabel(line.substring("input ".length())));
  }

  /** A user who names a variant wants a proof about that one. */
  private Optional<String> mismatch(Problem certified) {
    if (variant.k == null && !variant.sharp && !variant.circular) {
      return Optional.empty();
    }
    Problem asked = variant.problem(certified.text());
    boolean isSame =
        asked.k().equals(certified.k())
            && asked.isSharp() == certified.isSharp()
            && asked.isCircular() == certified.isCircular();
    return isSame
        ? Optional.empty()
        : Optional.of("it is about another problem: " + describe(certified));
  }

  private void writeAccepted(JsonGenerator json, CertificateCheck check) throws IOException {
    Problem problem = check.problem().orElseThrow();
    json.writeBooleanField("accepted", true);
    json.writeNumberField("size", check.size());
    json.writeNumberField("lowerBound", check.lowerBound());
    json.writeBooleanField("optimal", check.lowerBound() == check.size());
    Json.writeProblem(json, problem);
    json.writeNumberField("base", output.base());
    Json.writePositions(json, "included", problem.included(), output.base());
    Json.writePositions(json, "excluded", problem.excluded(), output.base());
  }

  private static String describe(CertificateCheck check) {
    String claim =
        check.lowerBound() == check.size()
            ? "accepted: the minimum is " + check.size()
            : "accepted as a partial proof: the minimum is at least "
                + check.lowerBound()
                + " and at most "
                + check.size();
    return claim + "\nproblem: " + describe(check.problem().orElseThrow()) + "\n";
  }

  private static String describe(Problem problem) {
    String lengths =
        problem.k().isEmpty()
            ? "all substrings"
            : "substrings of length "
                + (problem.isSharp() ? "exactly " : "at most ")
                + problem.k().getAsInt();
    int included = problem.included().length;
    int excluded = problem.excluded().length;
    return lengths
        + " of a "
        + (problem.isCircular() ? "circular " : "")
        + "text of "
        + problem.text().length()
        + " symbols"
        + (included + excluded == 0
            ? ""
            : ", with " + included + " positions included and " + excluded + " excluded");
  }
}
