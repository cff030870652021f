package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stringattractors.problem.SolveOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that are passed on to a backend. */
public final class BackendSettingOptions {
  @Option(
      names = "--backend-setting",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the backend's engine, by its own name. May be repeated.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--external-command",
      paramLabel = "COMMAND",
      description =
          "The solver for the external backend, run without a shell. {model}, {solution}, {seconds}, {threads}, {seed} and {upper} are filled in.")
  @Nullable String externalCommand;

  @Option(
      names = "--external-format",
      paramLabel = "FORMAT",
      description = "What that solver reads: lp, mps, wcnf, wcnf-old, opb, opb-2024 or hgr.")
  @Nullable String externalFormat;

  @Spec(Spec.Target.MIXEE)
  CommandSpec owner;

  public SolveOptions applyTo(SolveOptions options) {
    SolveOptions changed = options;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      changed = changed.withBackendSetting(setting.getKey(), setting.getValue());
    }
    if (externalCommand != null) {
      changed = changed.withBackendSetting("command", forExternal(externalCommand));
    }
    if (externalFormat != null) {
      changed = changed.withBackendSetting("format", forExternal(externalFormat));
    }
    return changed;
  }

  /** Refuses a value that the chosen backend would ignore. */
  private String forExternal(String value) {
    OptionSpec backend = owner.findOption("--backend");
    refuseIf(
        backend != null && !"external".equals(backend.getValue()),
        "--external-command and --external-format need --backend external");
    return value;
  }
}
