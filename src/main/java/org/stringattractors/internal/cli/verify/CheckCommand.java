package org.stringattractors.internal.cli.verify;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.stringattractors.Certificates;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.FixedPositionOptions;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.cli.option.TextOptions;
import org.stringattractors.internal.format.sequence.StatedText;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.AsciiStream;
import org.stringattractors.internal.io.InputFiles;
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

  @Mixin InputOptions inputOptions;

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

  @Mixin ProblemOptions variant;
  @Mixin FixedPositionOptions fixed;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    console.files.addInput(certificate);
    CheckOutcome outcome;
    try (InputStream in = AsciiStream.of(InputFiles.open(certificate, console.in))) {
      outcome = check(console, in);
    } catch (IOException e) {
      throw InputFiles.unreadable(InputFiles.nameOf(certificate), e);
    }
    output.write(console, json -> outcome.writeFields(json, output.base()), outcome::line);
    return outcome.exitCode();
  }

  private CheckOutcome check(Console console, InputStream in) throws IOException {
    StatedText head = StatedText.peek(in);
    TextOptions.Opened opened =
        exactly
            ? inputOptions.open(console, output, inputOptions.path, false)
            : inputOptions.openAs(head, console, output, inputOptions.path);
    SymbolReading used = opened.reading();
    SymbolReading stated = head.reading().orElse(used);
    LoadedInstance instance = LoadedInstance.of(opened, inputOptions, variant);
    Problem asked = fixed.applyTo(instance.problem(), output.base());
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
      String why = check.rejection().orElseThrow();
      return new CheckOutcome.Rejected(
          stated.equals(used)
              ? why
              : why
                  + " (it says to read the input as '"
                  + stated.label()
                  + "', not as '"
                  + used.label()
                  + "')");
    }
    CheckOutcome.Accepted accepted =
        new CheckOutcome.Accepted(check, used, !exactly && !inputOptions.isAsked(opened));
    return agreesWithOptions(accepted.problem(), asked)
        ? accepted
        : new CheckOutcome.Rejected("it is about another problem: " + accepted.problemInWords());
  }

  /** A user who names a variant, or positions, wants a proof about those. */
  private boolean agreesWithOptions(Problem proved, Problem asked) {
    boolean namesVariant = variant.k != null || variant.circular;
    boolean isSameVariant =
        asked.k().equals(proved.k())
            && asked.isSharp() == proved.isSharp()
            && asked.isCircular() == proved.isCircular();
    boolean hasSamePositions =
        Arrays.equals(asked.included(), proved.included())
            && Arrays.equals(asked.excluded(), proved.excluded());
    return (!namesVariant || isSameVariant) && (!fixed.areGiven() || hasSamePositions);
  }
}
