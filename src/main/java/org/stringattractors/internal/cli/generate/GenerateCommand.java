package org.stringattractors.internal.cli.generate;

import picocli.CommandLine.Command;

/** The generate command, which only groups its subcommands. */
@Command(
    name = "generate",
    description = "Make test words, set covers and hardness gadgets.",
    synopsisSubcommandLabel = "WHAT",
    subcommands = {
      GenerateWordCommand.class,
      GenerateSetCoverCommand.class,
      GenerateGadgetCommand.class
    },
    footer = {"%nExample:", "  attractor generate word fibonacci --length 89"})
final class GenerateCommand {}
