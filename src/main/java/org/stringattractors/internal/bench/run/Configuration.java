package org.stringattractors.internal.bench.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.stringattractors.internal.format.CommandWords;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.problem.ModelKind;

/**
 * A backend as it enters a campaign.
 *
 * @param label the user's name for it, or "" if it goes by the backend's
 * @param model its one model, if it does not take those of the campaign
 * @param settings all that the backend gets
 * @param version stands in for the backend's own, as for an outside program
 */
public record Configuration(
    String label,
    String backend,
    Optional<ModelKind> model,
    Map<String, String> settings,
    Optional<String> version) {
  static final String MODEL_OPTION = "--model=";

  /** Returns a backend with no label and no settings. */
  public static Configuration of(String backend) {
    return new Configuration("", backend, Optional.empty(), Map.of(), Optional.empty());
  }

  public String name() {
    return label.isEmpty() ? backend : label;
  }

  List<String> backendArguments() {
    List<String> arguments = new ArrayList<>(List.of("--backend=" + backend));
    new TreeMap<>(settings).entrySet().forEach(one -> arguments.add("--backend-setting=" + one));
    return arguments;
  }

  /** Returns the options, spelled one way whatever was typed, with any model first. */
  String options() {
    List<String> words = backendArguments();
    model.ifPresent(own -> words.add(0, MODEL_OPTION + EnumLabels.of(own)));
    return CommandWords.join(words);
  }
}
