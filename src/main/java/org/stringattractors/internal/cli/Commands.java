package org.stringattractors.internal.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands. Only the one that is asked for gets built, since building all is slow. */
@Command(
    name = "attractor",
    description = "An exact solver for minimum string attractors.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExample:",
      "  attractor solve --text mississippi",
      "%n'attractor COMMAND --help' describes a command."
    })
final class Commands {
  /** Each command's package and name, in the order of the help. "model.export" is ExportCommand. */
  private static final List<String> ALL =
      List.of(
          "solve.solve",
          "verify.verify",
          "verify.check",
          "solve.approx",
          "solve.enumerate",
          "solve.profile",
          "solve.sensitivity",
          "verify.occurrences",
          "solve.cover",
          "model.export",
          "model.decode",
          "generate.generate",
          "generate.recover",
          "bench.bench",
          "solve.backends",
          "compress.measure",
          "compress.smallest",
          "compress.convert",
          "compress.pack",
          "compress.extract");

  private Commands() {}

  /** Returns a parser that can handle these arguments. */
  static CommandLine parserFor(String... args) {
    CommandLine parser = new CommandLine(new Commands());
    List<String> wanted = ALL;
    for (String command : ALL) {
      if (args.length > 0 && nameOf(command).equals(args[0])) {
        wanted = List.of(command);
      }
    }
    for (String command : wanted) {
      parser.addSubcommand(nameOf(command), find(command));
    }
    configure(parser);
    parser
        .getCommandSpec()
        .addOption(flag("-V", "--version", "Show the version.").versionHelp(true).build());
    // Users' text stays text: "@name" is not a file of arguments, and "-k" can follow --text.
    return parser
        .setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setAllowSubcommandsAsOptionParameters(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static void configure(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.addOption(flag("-h", "--help", "Show this help.").usageHelp(true).build());
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(28)
        .width(100);
    command.getSubcommands().values().forEach(Commands::configure);
  }

  private static OptionSpec.Builder flag(String letter, String name, String description) {
    return OptionSpec.builder(letter, name).description(description);
  }

  private static String nameOf(String command) {
    return command.substring(command.indexOf('.') + 1);
  }

  private static Class<?> find(String command) {
    String name = nameOf(command);
    String topic = command.substring(0, command.length() - name.length());
    String className =
        topic + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      return Class.forName(Commands.class.getPackageName() + "." + className);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the command " + name + " has no class", e);
    }
  }
}
