package org.stringattractors.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.testing.Cli;
import picocli.CommandLine;

class HelpTest {
  static Stream<String> commands() {
    return withSubcommands(Commands.parserFor())
        .map(command -> command.getCommandSpec().qualifiedName());
  }

  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExample(String command) {
    Cli help = Cli.run(Stream.of((command + " --help").split(" ")).skip(1).toArray());
    assertThat(help.exit()).isZero();
    assertThat(help.out()).containsPattern("(?s)\nExamples?:.*" + command + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "slove, solve",
    "Verify x, verify",
    "enum, enumerate",
    "generate wrod, word",
    "solve x --josn, --json",
    "solve x --timelimit=3, --time-limit",
    "solve x --thread 2, --threads",
    "verify x --minimum, --minimal",
    "--verison, --version"
  })
  void aSlipGetsASuggestion(String line, String meant) {
    Cli.run((Object[]) line.split(" ")).assertRefused("did you mean " + meant + "?");
  }

  @Test
  void aWordLikeNoOtherPointsToTheHelp() {
    Cli.run("frobnicate").assertRefused("unknown command 'frobnicate'", "attractor --help");
  }
}
