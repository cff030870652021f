package org.stringattractors.internal.format.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Tree;
import org.stringattractors.testing.Damage;
import org.stringattractors.testing.Generators;

class TreeReaderTest {
  private static final String CLEAN = "r x a\nx y b\nx z a\n";

  private static TreeFile read(String text) {
    return TreeReader.read(new InputBytes("t.tree", text.getBytes(StandardCharsets.UTF_8)), null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeffr x a\r\nx y b\r\n\r\nx z a",
        "# a tree, small\n  r   x\ta # first\nx y b\nx\u00a0z a\n",
        "Parent,Child,Label\nr,x,a\nx, y, b # second, really\nx,z,a,\n,,\n",
        "from\tto\tlabel\nr\tx\ta\nx\ty\tb\nx\tz\ta\n",
        "\"r\";\"x\";\"a\"\nx;y;b\nx;z;\"a\"\n"
      })
  void readsAFileAsItWasSaved(String text) {
    assertThat(read(text)).isEqualTo(read(CLEAN));
  }

  @Test
  void readsUtf16() {
    InputBytes source = new InputBytes("t.tree", CLEAN.getBytes(StandardCharsets.UTF_16));
    assertThat(TreeReader.read(source, null)).isEqualTo(read(CLEAN));
  }

  @Test
  void takesEdgesInAnyOrder() {
    assertThat(read("x y b\nr x a\n").tree())
        .isEqualTo(Tree.of(new int[] {1, Tree.ROOT}, new int[] {0, 1}));
  }

  @Test
  void takesAnyNamesAndLabels() {
    assertThat(read("0 1 #\n1 2 ,\n2 3 \"\n3 4 \" \"\n4 5 \"a \"\"b\"\"\"\n").labels())
        .containsExactly("#", ",", "\"", " ", "a \"b\"");
    assertThat(read("(0,0)\t(0,1)\ta\n(0,1)\t(1,1)\tb\n").children())
        .containsExactly("(0,1)", "(1,1)");
    assertThat(read("New York,Los Angeles,road\n").children()).containsExactly("Los Angeles");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0 1 a/2 3 a//2 1 b | line 4: node '1' gets a second parent; its first is on line 1",
        "0 1 a/1 2 a/2 0 a | line 3: the edge from '2' to '0' closes a cycle",
        "0 1 a/5 5 a | line 2: the edge from '5' to '5' closes a cycle",
        "0 1 a/1 2 a/7 8 a | line 3: node '7' is a second root",
        "(0,0) (0,1) a/(0,1) (1,1) b | in two ways",
        "0,1,a/1,2 | line 2: expected 'parent child label'",
        "0 1 a/1 2 b c | quote a name"
      })
  void refusesAFaultWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = Generators.SEED, tries = 2000)
  void givesATreeOrAnInputError(@ForAll long seed, @ForAll boolean hasCommas) {
    String text = Damage.to(hasCommas ? CLEAN.replace(' ', ',') : CLEAN, new Random(seed));
    try {
      assertThat(read(text).children()).doesNotHaveDuplicates();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("t.tree");
    }
  }
}
