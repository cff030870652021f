package org.stringattractors.internal.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.testing.Cli;

class GenerateWordCommandTest {
  private static Cli word(String name, int length, Object... more) {
    return Cli.run("generate", "word", name, "--length", length, more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fibonacci|abaababaabaababaababa",
        "tribonacci|abacabaabacababacabaabac",
        "thue-morse|0110100110010110",
        "period-doubling|0100010101000100",
        "paperfolding|110110011100100111011",
        "rudin-shapiro|0001001000011101",
        "de-bruijn|0000100110101111",
        "de-bruijn|0001011100",
        "a->abc, b->ac, c->b|abcacbabcbac",
        "a=b;b=ab|bababbab",
        "\u03b1:\u03b1b,b:b|\u03b1bbbb"
      })
  void writesExactlyThePrefix(String name, String prefix) {
    assertThat(word(name, prefix.length()).out()).isEqualTo(prefix);
    assertThat(word(name, 0).out()).isEmpty();
  }

  @Test
  void formulasAgreeWithTheirMorphisms() {
    assertThat(word("thue-morse", 5000).out()).isEqualTo(word("0->01,1->10", 5000).out());
    assertThat(word("period-doubling", 5000).out()).isEqualTo(word("0->01,1->00", 5000).out());
    assertThat(word("paperfolding", 5000).out())
        .isEqualTo(coded(word("a->ab,b->cb,c->ad,d->cd", 5000), "[ab]", "[cd]"));
    assertThat(word("rudin-shapiro", 5000).out())
        .isEqualTo(coded(word("a->ab,b->ac,c->db,d->dc", 5000), "[cd]", "[ab]"));
  }

  private static String coded(Cli word, String ones, String zeros) {
    return word.out().replaceAll(ones, "1").replaceAll(zeros, "0");
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,10", "3,6", "5,4", "26,2"})
  void deBruijnWordsHoldEverySubstringOnce(int size, int order) {
    int count = (int) Math.pow(size, order);
    String text = word("de-bruijn", count + order - 1, "--alphabet", size).out();
    assertThat(IntStream.range(0, count).mapToObj(i -> text.substring(i, i + order)).distinct())
        .hasSize(count);
  }

  @Test
  void randomWordsFollowTheSeedAndAlphabet(@TempDir Path folder) {
    String text = word("random", 200, "--alphabet", "ACGT", "--seed", 1).out();
    assertThat(text).matches("[ACGT]{200}").contains("A", "C", "G", "T");
    assertThat(word("random", 200, "--alphabet", "ACGT", "--seed", 1).out()).isEqualTo(text);
    assertThat(word("random", 200, "--alphabet", "ACGT", "--seed", 2).out()).isNotEqualTo(text);
    assertThat(word("random", 500, "--alphabet", 256).bytes()).hasSize(500);
    Path file = folder.resolve("wide.ints");
    word("random", 45, "--alphabet", 100_000, "-o", file);
    assertThat(Cli.run("solve", file, "--json").number("length")).isEqualTo(45);
  }

  @Test
  void slowGrowthTakesLinearTime() {
    assertThat(word("a->ab,b->b", 2_000_000).out()).isEqualTo("a" + "b".repeat(1_999_999));
  }

  @Test
  void jsonListsTheSymbols() {
    assertThat(word("fibonacci", 3, "--json").field("symbols")).isEqualTo("[97,98,97]");
  }

  @Test
  void badRequestsAreRefused() {
    word("fibonaci", 5).assertRefused("unknown word", "fibonacci");
    word("fibonacci", -1).assertRefused("length");
    word("fibonacci", 2_000_000_000).assertRefused("length");
    word("fibonacci", 5, "--alphabet", 3).assertRefused("2 letters");
    word("random", 5, "--alphabet", 0).assertRefused("at least 1");
    word("random", 5, "--alphabet", "aba").assertRefused("repeats");
    word("a->ab", 5).assertRefused("no rule for 'b'");
    word("a->ab,a->a", 5).assertRefused("two rules");
    word("a->ab,b->", 5).assertRefused("stops growing at length 2");
    word("a->b,b->a", 5).assertRefused("not at all");
    word("ab->a", 5).assertRefused("not a rule");
  }
}
