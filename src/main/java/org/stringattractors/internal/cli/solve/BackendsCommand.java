package org.stringattractors.internal.cli.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.support.Version;
import org.stringattractors.spi.Backend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The backends command. */
@Command(
    name = "backends",
    description = "List the backends and whether each can run here.",
    footer = {"%nExample:", "  attractor backends --json"})
final class BackendsCommand implements Subcommand {
  @Mixin OutputOptions output;

  private record Entry(
      String name, String description, Optional<String> version, Optional<String> whyUnavailable) {
    static Entry of(Backend backend) {
      Optional<String> why = backend.whyUnavailable();
      Optional<String> version = why.isEmpty() ? Optional.of(backend.version()) : Optional.empty();
      return new Entry(backend.name(), backend.description(), version, why);
    }

    JsonObject json() {
      return JsonObject.of("name", name)
          .put("available", whyUnavailable.isEmpty())
          .put("description", description)
          .put("version", version)
          .put("reason", whyUnavailable);
    }

    String line() {
      String state = whyUnavailable.isEmpty() ? "available" : "unavailable";
      return String.format("%-11s %-12s %s\n", name, state, whyUnavailable.orElse(description));
    }
  }

  @Override
  public int run(Console console) throws IOException {
    List<Entry> entries = new ArrayList<>();
    String auto = "chooses for each component (the default)";
    entries.add(new Entry("auto", auto, Optional.of(Version.current()), Optional.empty()));
    Attractors.backends().forEach(backend -> entries.add(Entry.of(backend)));
    output.write(
        console,
        JsonObject.of("backends", entries.stream().map(Entry::json)),
        () -> entries.stream().map(Entry::line).collect(Collectors.joining()));
    return ExitCodes.DONE;
  }
}
