package org.stringattractors.internal.format.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stringattractors.SetCovers;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.testing.Damage;
import org.stringattractors.testing.Generators;

class CoverFileTest {
  private static final String EXAMPLE = "[[0, 1, 2], [2, 3], [3, 4], [0, 4]]";
  private static final List<String> SAMPLES =
      List.of(
          "0 1 2\n2 3\n3 4\n0 4\n",
          "5 4\n1 1 1 1\n2 1 4\n1 1\n2 1 2\n2 2 3\n2 3 4\n",
          "c a comment (with brackets) in it\np hs 4 5\n1 4\n1\nc more\n1 2\n2 3\n3 4\n",
          "4 3\n1 2 3\n2 3 4\n1 3 4\n",
          "5 4\n1 3 1 2 3\n1 2 3 4\n1 2 4 5\n1 2 1 5\n",
          "5 4\n1 0 1 2\n1 2 3\n1 3 4\n1 0 4\n",
          "5\n4\n1 2 3\n3 4\n4 5\n1 5\n");

  private static CoverFile read(byte[] bytes, int k) {
    return CoverFile.read(new InputBytes("f", bytes), null, k, false);
  }

  private static CoverFile read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8), 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1 2/2 3/3 4/0 4|SETS",
        "# sets//10,20,30/30;40/40\t50,,/10 50 50 # last|SETS",
        "0,1,2.0/2,3,/3,4,/0,4,|SETS",
        "a b c/c d/d e/a e|SETS",
        "sep=;/My sets, run 3//0;1;2/2;3/3;4/0;4|SETS",
        "Instance 7/5 4/1 3 1 2 3/1 2 3 4/1 2/4 5/1 2 1 5|ORLIB_COLUMNS",
        "5 4/1.5 0 1 2/1.5 2 3/1.5 3 4/1.5 0 4|COST_FIRST",
        "5/4/1 2 3/3 4//4 5/1 5|COUNTS_FIRST",
        "5/4/0 1 2/2 3/3 4/0 4|COUNTS_FIRST",
        "A title/C note/P HS 4 5/1 4/1/1 2/2 3/3 4|HGR",
        "{0,1,2} {2,3} {3,4} {0,4}|SETS",
        "S1: 0 1 2/S2 = {2, 3}/S3 : 3 4/S4: 0 4|SETS",
        "5 4/1 1 1 1/2 1 4/1 1/2 1 2/2 2 3/2 3 4|ORLIB",
        "5 4 7 7 7 7 2 1/4 1 1 2 1 2 2 2 3 2 3 4|ORLIB",
        "c made (by hand) today/p hs 4 5/1 4//1/c more/1 2/2 3/3 4|HGR"
      })
  void detectsAndReadsEachFormat(String lines, CoverFormat format) {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      CoverFile file = read(lines.replace("/", "\r\n").getBytes(charset), 3);
      assertThat(file.format()).isEqualTo(format);
      assertThat(file.sets()).hasToString(EXAMPLE);
    }
  }

  @Test
  void aFirstSetOfTwoElementsIsNoHeader() {
    assertThat(read("1 2\n2 3 4\n4 5\n").format()).isEqualTo(CoverFormat.SETS);
    assertThat(read("3 4\n1 2\n2 3\n1 4\n").format()).isEqualTo(CoverFormat.SETS);
    assertThat(read(SAMPLES.get(3)).format()).isEqualTo(CoverFormat.STEINER);
    InputBytes source = new InputBytes("f", SAMPLES.get(3).getBytes(StandardCharsets.UTF_8));
    assertThat(CoverFile.read(source, CoverFormat.SETS, 3, false).sets())
        .hasToString("[[2, 3], [0, 1, 2], [1, 2, 3], [0, 2, 3]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3//1 2 3 4|line 3: the set has 4 elements, more than k = 3",
        "p hs 2 4/1/1/1 2/1|line 5: set 1 gets more than k = 3",
        "2 3/1 1 1/1 2/0|line 4: element 2 is in no set",
        "p hs 2 3/1//2|line 3: the hyperedge is empty",
        "2 3/1 1 1/1 2/2 1|line 4: the file is truncated",
        "2 3/1 1|line 2: the file is truncated",
        "9 12/2 3 4/1 3 5|line 3: the file is truncated",
        "9 12/2 3 4/1 3|line 3: element 2 needs 3 sets",
        "9 12/2 3 10|line 2: there is no set 10",
        "p hs 2 3/1/2|line 3: the file is truncated",
        "p hs 2 1/1/2|line 3: there is more than the 1 elements",
        "p hs 2 1/1 x|line 2: expected a set of element 1, not 'x'",
        "p ds 2 1/1 2|line 1: expected the header",
        "2 3/1 5 2/1 2/2 1 3|line 2: the instance is weighted; give --unicost",
        "1 2 3/my sets/3 4|line 2: 'my' stands among numbers",
        "5 4/1 3 1 2 3/1 2 3 4/1 2 4|line 4: the file is truncated",
        "5 4/1 0 1 2/1 2 3/1 3 4|line 4: the file is truncated",
        "5/4/1 2 3/3 4/4 5|line 5: the file is truncated",
        "5 4/1 3 1 2 3/2 2 3 4/1 2 4 5/1 2 1 5|line 3: the instance is weighted",
        "6 4/1 0 1 2/1 2 3/1 3 4/1 0 4|element 5 is in no set",
        "2 2/1 2 2 1/1 1 2|fits both orlib and orlib-columns; choose with --cover-format",
        "1 2 3/3 NaN|line 2: 'NaN' stands among numbers",
        "# attractor sets, format 2/1 2|cannot read",
        "# optimum 7/1 2 3|cannot have size 7",
        "# nothing|holds no sets"
      })
  void faultsAreNamedWithTheirLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 2/1 1 2/1 2 1 2|fits both",
        "3/2/1 2/2 3|read as counts-first",
        "5 3/1 2 3/3 4/4 5|seems to start with counts",
        "Sets/1 2 3|titles"
      })
  void aDoubtfulReadingGetsANotice(String lines, String words) {
    List<String> notices = new ArrayList<>();
    CoverFile.read(
        new InputBytes(
            "f", lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8), "f", notices::add),
        null,
        3,
        false);
    assertThat(notices).singleElement().asString().contains(words, "--cover-format");
  }

  @ParameterizedTest
  @EnumSource(CoverFormat.class)
  void whatIsWrittenReadsBack(CoverFormat format) throws IOException {
    SetSystem sets = SetCovers.steinerTriples(9).withOptimum(5);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CoverFile(sets, format).write(out);
    CoverFile file = read(out.toByteArray(), 4);
    assertThat(file.format()).isEqualTo(format);
    assertThat(file.sets()).hasToString(sets.toString());
    assertThat(file.sets().optimum().isPresent())
        .isEqualTo(format == CoverFormat.SETS || format == CoverFormat.HGR);
  }

  @Property(seed = Generators.SEED, tries = 2000)
  void damagedFilesAreReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    String text = Damage.to(SAMPLES.get(random.nextInt(SAMPLES.size())), random);
    try {
      SetSystem sets = read(text).sets();
      assertThat(sets.isCoveredBy(IntSets.range(sets.setCount()))).isTrue();
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("f").hasLineCount(1);
    }
  }
}
