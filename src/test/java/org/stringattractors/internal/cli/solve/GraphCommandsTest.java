package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stringattractors.testing.Cli;

class GraphCommandsTest {
  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  private Path cycle() throws IOException {
    return file("cycle.graph", "from,to,label\r\nx,y,a\r\ny,z,a\r\nz,x,b\r\n");
  }

  @Test
  void aResultIsVerifiedAndAMissIsAPath() throws IOException {
    Path result = directory.resolve("result.json");
    assertThat(Cli.run("solve", cycle(), "--json", "-o", result).exit()).isZero();
    assertThat(Files.readString(result)).contains("\"size\":2", "\"input\":\"graph\"");
    assertThat(Cli.run("verify", cycle(), "--positions-file", result, "--minimal").exit()).isZero();
    assertThat(Cli.run("solve", cycle(), "--start", result).exit()).isZero();
    assertThat(Cli.run("approx", cycle(), "--json").number("size")).isEqualTo(2);
    Cli miss = Cli.run("verify", cycle(), "--positions", "1,2", "--json");
    assertThat(miss.exit()).isOne();
    assertThat(miss.field("witness")).isEqualTo("{\"position\":3,\"length\":1,\"path\":[3]}");
  }

  @Test
  void aTreeFileReadAsAGraphHasTheSameMinimum() {
    String tree = "instances/trees/steiner-9.tree";
    for (int k : new int[] {2, 99}) {
      assertThat(Cli.run("solve", tree, "--input", "graph", "-k", k, "--json").number("size"))
          .isEqualTo(Cli.run("solve", tree, "-k", k, "--json").number("size"));
    }
  }

  @Test
  void whatDoesNotApplyIsRefused() throws IOException {
    Path other = directory.resolve("other");
    for (Object[] option :
        new Object[][] {
          {"--circular"},
          {"--sharp"},
          {"--include", 1},
          {"--exclude", 1},
          {"--at-most", 1},
          {"--certificate", other},
          {"--html", other}
        }) {
      Cli.run("solve", cycle(), option).assertRefused(option[0] + " does not apply to graphs");
    }
    Cli.run("solve", cycle(), "--no-reduce").assertRefused("whole model of a graph");
    Cli.run("solve", cycle(), "--lines").assertRefused("is a graph");
    Cli.run("verify", cycle(), "--positions", 1, "--low-memory").assertRefused("graphs");
    Cli.run("approx", cycle(), "--method", "lz77").assertRefused("graphs");
    for (String command : List.of("export", "measure", "enumerate")) {
      Cli.run(command, cycle()).assertRefused("is a graph");
    }
    Cli.run("solve", file("bad.graph", "x y a\ny z\n")).assertRefused("2", "from to label");
  }
}
