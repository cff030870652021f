package org.stringattractors.internal.cli.bench;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.bench.run.Configuration;
import org.stringattractors.internal.cli.option.BackendSettingOptions;
import org.stringattractors.internal.format.CommandWords;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.SolveOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options inside one --config. */
final class ConfigOptions {
  @Option(names = "--backend")
  String backend = SolveOptions.defaults().backend();

  @Mixin BackendSettingOptions settings;

  @Option(names = "--model")
  @Nullable ModelKind model;

  @Option(names = "--no-reduce")
  boolean noReduce;

  @Option(names = "--solver-version")
  @Nullable String version;

  /** Reads LABEL=OPTIONS. */
  static Configuration parse(String value) {
    int split = value.indexOf('=');
    String label = value.substring(0, Math.max(0, split)).strip();
    refuseIf(
        label.isEmpty() || label.startsWith("--"),
        "--config takes LABEL=OPTIONS, as in 'plain=--backend highs', not " + Quoting.quote(value));
    ConfigOptions options = new ConfigOptions();
    try {
      new CommandLine(options)
          .setExpandAtFiles(false)
          .setAllowOptionsAsOptionParameters(true)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(CommandWords.split(value.substring(split + 1)).toArray(String[]::new));
      return options.labelled(label);
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw refusal(
          label,
          "it takes only the options of a backend and its model, not "
              + Quoting.quote(e.getUnmatched().get(0))
              + "; limits, threads and seeds are those of the campaign",
          e);
    } catch (CommandLine.ParameterException | InputException e) {
      throw refusal(label, String.valueOf(e.getMessage()), e);
    }
  }

  private static InputException refusal(String label, String why, Exception cause) {
    return new InputException("--config " + Quoting.quote(label) + ": " + why, cause);
  }

  private Configuration labelled(String label) {
    refuseIf(
        noReduce && model != null && model != ModelKind.MINIMAL,
        "--no-reduce means --model minimal; give only one of them");
    Map<String, String> own = settings.applyTo(SolveOptions.defaults()).backendSettings();
    return new Configuration(
        label,
        backend,
        Optional.ofNullable(noReduce ? ModelKind.MINIMAL : model),
        own,
        Optional.ofNullable(version));
  }
}
