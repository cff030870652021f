package org.stringattractors.internal.cli.verify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Certificates;
import org.stringattractors.TextFiles;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.CollectionOptions;
import org.stringattractors.internal.cli.option.FixedPositionOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.OutputPathConverter;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.cli.option.TextOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.sequence.StatedText;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.AsciiStream;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The check command. */
@Command(
    name = "check",
    description = "Check a certificate: is its attractor valid, and its lower bound proved?",
    footer = {
      "%nWithout --exactly, the certificate says how to read INPUT and which problem it is about.",
      "%nExample:",
      "  attractor solve --text mississippi --certificate proof.cert",
      "  attractor check --text mississippi --certificate proof.cert --exactly"
    })
final class CheckCommand implements Subcommand {

  @Mixin CollectionOptions inputOptions;

  @Option(
      names = "--certificate",
      required = true,
      paramLabel = "FILE",
      description = "What 'solve --certificate' wrote.")
  String certificate = "";

  @Option(
      names = "--exactly",
      description =
          "Accept only a proof about the problem on this command line. With no other option that is plain gamma.")
  boolean exactly;

  @Option(
      names = "--vipr",
      converter = OutputPathConverter.class,
      paramLabel = "OUT",
      description = "Once accepted, also write the proof in the VIPR format, for viprchk.")
  @Nullable Path vipr;

  @Mixin ProblemOptions variant;
  @Mixin FixedPositionOptions fixed;
  @Mixin OutputOptions output;

  private record Outcome(int exitCode, String line, JsonObject json) {
    static Outcome rejected(String reason) {
      JsonObject json = JsonObject.of("accepted", false).put("reason", reason);
      return new Outcome(ExitCodes.NO, "rejected: " + reason + "\n", json);
    }
  }

  @Override
  public int run(Console console) throws IOException {
    if (vipr != null) {
      console.files.addOutput("--vipr", vipr);
    }
    Outcome outcome =
        console.stream(certificate, in -> check(console, AsciiStream.of(in, "the certificate")));
    output.write(console, outcome.json(), outcome::line);
    return outcome.exitCode();
  }

  private Outcome check(Console console, InputStream in) throws IOException {
    StatedText head = StatedText.peek(in, TextFiles::hashOf);
    TextOptions.Opened opened =
        exactly
            ? inputOptions.open(console, output, inputOptions.path)
            : inputOptions.openAs(head, console, output, inputOptions.path);
    SymbolReading used = opened.reading();
    LoadedInstance instance = LoadedInstance.of(opened, inputOptions, variant);
    Problem asked = fixed.applyTo(console, instance, output.base());
    CertificateCheck check;
    if (instance.isTree()) {
      Tree tree = instance.tree().tree();
      check =
          exactly
              ? Certificates.checkExactly(TreeProblem.of(tree, asked), in)
              : Certificates.check(tree, in);
    } else {
      check = exactly ? Certificates.checkExactly(asked, in) : Certificates.check(asked.text(), in);
    }
    if (!check.isAccepted()) {
      return Outcome.rejected(check.rejection().orElseThrow() + hint(head, instance.input()));
    }
    ProvedClaim claim = new ProvedClaim(check, used, !opened.isAsked());
    if (!agreesWithOptions(claim.problem(), asked)) {
      return Outcome.rejected("it is about another problem: " + claim.problemInWords());
    }
    if (vipr != null) {
      AtomicFile.write(vipr, out -> Certificates.writeVipr(check, out));
    }
    int exitCode = claim.isFull() ? ExitCodes.DONE : ExitCodes.STOPPED;
    return new Outcome(exitCode, claim.line(), claim.json(output.base()));
  }

  private static String hint(StatedText head, InputText input) {
    SymbolReading stated = head.reading().orElse(input.reading());
    if (head.is(input.text())) {
      return "";
    }
    if (!stated.equals(input.reading())) {
      return " (it says to read the input as '%s', not as '%s')"
          .formatted(stated.label(), input.reading().label());
    }
    int gaps = input.records().gaps().count();
    return gaps > 0 && head.length() == (long) input.text().length() + gaps
        ? " (it counts the gaps, as --keep-gaps does)"
        : "";
  }

  /** A user who names a variant, or positions, wants a proof about those. */
  private boolean agreesWithOptions(Problem proved, Problem asked) {
    boolean namesVariant = variant.k != null || variant.circular || variant.namesDna();
    boolean isSameVariant =
        asked.k().equals(proved.k())
            && asked.isSharp() == proved.isSharp()
            && asked.isCircular() == proved.isCircular()
            && asked.isAcgt() == proved.isAcgt()
            && asked.isBothStrands() == proved.isBothStrands();
    boolean hasSamePositions =
        Arrays.equals(asked.included(), proved.included())
            && Arrays.equals(asked.excluded(), proved.excluded());
    return (!namesVariant || isSameVariant) && (!fixed.areGiven() || hasSamePositions);
  }
}
