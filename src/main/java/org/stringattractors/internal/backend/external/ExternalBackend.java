package org.stringattractors.internal.backend.external;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.stringattractors.internal.backend.OwnBackend;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.io.IoErrors;
import org.stringattractors.internal.process.ScratchDirectory;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.Problem;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/**
 * Writes each instance to a file, runs the user's solver on it and reads the answer. The settings
 * are {@code command} and {@code format}. A cover counts as minimum only if the solver says so.
 */
public final class ExternalBackend extends OwnBackend {
  private record Settings(CommandTemplate command, ModelFormat format) {
    static Settings of(Map<String, String> settings) {
      String command = settings.get("command");
      String format = settings.get("format");
      if (command == null || format == null) {
        throw new InputException(
            "it needs the settings command and format, as in --external-command clasp --external-format opb");
      }
      return new Settings(
          CommandTemplate.parse(command),
          EnumLabels.parse(ModelFormat.class, format, "model format"));
    }
  }

  public ExternalBackend() {
    super(
        "external",
        "any ILP, MaxSAT or hitting-set program; needs --external-command and --external-format");
  }

  @Override
  public String version() {
    return "unknown";
  }

  @Override
  public Optional<String> whySettingRefused(String key, String value) {
    return key.equals("command") || key.equals("format")
        ? Optional.empty()
        : Optional.of("its settings are command and format; put the solver's own in the command");
  }

  @Override
  public Optional<String> whyRefused(Problem problem, Map<String, String> settings) {
    // Found now, since the reductions may leave nothing to run it on.
    return refusalOf(() -> Settings.of(settings).command.requireProgram());
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    Settings settings = Settings.of(context.settings());
    try (ScratchDirectory scratch = ScratchDirectory.create("attractor-external-")) {
      return new SolverRun(settings.command, settings.format, context, scratch.path())
          .solve(instance);
    } catch (IOException e) {
      throw new BackendException(
          "backend external cannot use its temporary files: " + IoErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return BackendResult.unknown(0);
    }
  }
}
