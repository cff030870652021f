package org.stringattractors.internal.cli.bench;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stringattractors.internal.bench.run.Configuration;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;

/** Settles who takes part in a campaign, and refuses before any run what would fail in all. */
record Contestants(BenchProgram program) {
  /** Returns the backends and the labelled configurations, each with all its settings. */
  List<Configuration> of(BenchPlanOptions plan) {
    List<Configuration> asked = new ArrayList<>();
    if (plan.configs.isEmpty() || !plan.backends.isEmpty()) {
      program.choose(plan.backends).forEach(name -> asked.add(Configuration.of(name)));
    }
    plan.configs.stream().distinct().map(ConfigOptions::parse).forEach(asked::add);
    Set<String> names = new HashSet<>();
    for (Configuration one : asked) {
      refuseIf(
          !names.add(one.name()),
          "two contestants are called " + Quoting.quote(one.name()) + "; give each its own label");
      program.choose(List.of(one.backend()));
    }
    Map<String, String> shared = plan.limits().backendSettings();
    for (Map.Entry<String, String> setting : shared.entrySet()) {
      refuseIf(
          asked.stream().allMatch(one -> program.whyRefused(one.backend(), setting).isPresent()),
          "none of the backends takes the setting " + Quoting.quote(setting.toString()));
    }
    return asked.stream().map(one -> completed(one, shared)).toList();
  }

  private Configuration completed(Configuration asked, Map<String, String> shared) {
    String backend = asked.backend();
    Map<String, String> settings = new HashMap<>(shared);
    settings.entrySet().removeIf(setting -> program.whyRefused(backend, setting).isPresent());
    for (Map.Entry<String, String> own : asked.settings().entrySet()) {
      String what = "refuses the setting " + Quoting.quote(own.toString());
      refuse(asked, what, program.whyRefused(backend, own));
      settings.put(own.getKey(), own.getValue());
    }
    Optional<String> version = asked.version();
    if (backend.equals("external")) {
      refuse(asked, "cannot be used", program.whyUnusable(backend, settings));
      version =
          version.or(() -> Optional.ofNullable(settings.get("command")).map(OutsideVersion::of));
    }
    return new Configuration(asked.label(), backend, asked.model(), settings, version);
  }

  private static void refuse(Configuration asked, String what, Optional<String> why) {
    if (why.isPresent()) {
      String where =
          asked.label().isEmpty() ? "" : "--config " + Quoting.quote(asked.label()) + ": ";
      throw new InputException(
          where + "backend " + asked.backend() + " " + what + ": " + why.get());
    }
  }
}
