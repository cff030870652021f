package org.stringattractors.internal.format.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

class GfaReaderTest {
  /** In a sample, a blank is a tab and ~ ends a line. */
  private static NamedText read(String fileName, String sample) {
    byte[] bytes = sample.replace(' ', '\t').replace('~', '\n').getBytes(StandardCharsets.UTF_8);
    InputBytes source = new InputBytes(fileName, bytes);
    return ReadingRequest.NONE.settle(source).readNamed(source);
  }

  private static Text records(String... sequences) {
    return Text.collection(Stream.of(sequences).map(Text::of).toList());
  }

  private static String flipped(String bases) {
    StringBuilder other = new StringBuilder();
    bases.chars().forEach(base -> other.append("TGCA".charAt("ACGT".indexOf(base))));
    return other.reverse().toString();
  }

  @Property(tries = 200)
  void aSequenceThatIsCutIntoSegmentsIsSpelledAgain(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder bases = new StringBuilder();
    random.ints(1 + random.nextInt(40), 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
    List<String> lines = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    List<String> overlaps = new ArrayList<>();
    StringBuilder walk = new StringBuilder();
    StringBuilder back = new StringBuilder();
    for (int end = 0, length = 0, id = 0; end < bases.length(); id++) {
      int overlap = random.nextInt(length + 1);
      int start = end - overlap;
      end += 1 + random.nextInt(Math.min(6, bases.length() - end));
      length = end - start;
      boolean isFlipped = random.nextBoolean();
      String piece = bases.substring(start, end);
      lines.add("S " + id + " " + (isFlipped ? flipped(piece) : piece));
      steps.add(id + (isFlipped ? "-" : "+"));
      walk.append(isFlipped ? '<' : '>').append(id);
      back.insert(0, (isFlipped ? ">" : "<") + id);
      if (id > 0) {
        overlaps.add(overlap + "M");
        String ends = (steps.get(id - 1) + " " + steps.get(id)).replaceAll("[+-]", " $0");
        lines.add("L " + ends + " " + overlap + "M");
      }
    }
    Collections.shuffle(lines, random);
    String path = String.join(",", steps);
    lines.add(
        random.nextInt(lines.size() + 1),
        "P a %s *~P b %s %s~W s 1 c * * %s~W s 2 c * * %s"
            .formatted(path, path, String.join(",", overlaps), walk, back));
    String whole = bases.toString();
    assertThat(read("unnamed", String.join("~", lines)).text())
        .isEqualTo(records(whole, whole, whole, flipped(whole)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H VN:Z:1.0~S a acg~S b TT LN:i:2~L a + b + 1M|ACG TT
          S 1 ACG~S 2 TR~P p 1+,2- 3M,2M|ACGYA
          S 1 ACG~S 2 TR~S 3 *~P p 1+,2+,1+ *,*|ACGTRACG
          S 1 AACG~S 2 CTGA~L 1 + 2 + 1M1I1M~P p 1+,2+ *~P q 2-,1- *|AACGA TCAGTT
          S 1 AAU~P p 1- *|AUU
          S a,b AC~S c- GG~P p a,b+,c-+ *|ACGG
          """)
  void recordsAreSpelled(String sample, String expected) {
    assertThat(read("unnamed", sample).text()).isEqualTo(records(expected.split(" ")));
  }

  @Test
  void aWalkIsNamedByItsSampleHaplotypeSequenceAndRange() {
    NamedText named = read("g.gfa", "S 1 AC~W a 1 chr 0 2 >1~W b 0 chr 7 9 <1~P ref 1+ *");
    assertThat(IntStream.range(0, 3).mapToObj(named.records()::name))
        .containsExactly("a#1#chr", "b#0#chr:7-9", "ref");
    assertThat(named.records().samples()).containsExactly("a", "b", "ref");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S 1 AC~P p 1+,x+ *|line 2: segment 'x' is missing
          S 1 AC~W s 0 c 0 4 >1<x|segment 'x' is missing
          S 1 AC~L 1 + x + 0M|segment 'x' is missing
          S x * LN:i:4~P p x+ *|segment 'x' has no sequence
          S x * LN:i:4|segment 'x' has no sequence
          S 1 AC~S 1 GG|a second segment is called '1'
          S 1 AC~S 2 A7|'7' is not a base (segment '2', offset 2)
          S 1 AC~P p 1+,1+ 3M|more than the second has
          S 1 AC~P p 1+,1+ 1M,1M,1M|3 overlaps for 2 segments
          S 1 AC~P p 1+,1+ 1Q|CIGAR
          S 1 AC~S 2 CC~L 1 + 2 + 1M~P p 2+,1+ *|no link joins them
          S 1 AC~L 1 + 1 + 1M~L 1 + 1 + 0M~P p 1+,1+ *|their links disagree
          S 1 AC~P p 1+,1|segments with + or -
          S 1 AC~P p 1+,|segments with + or -
          S 1 AC~P p 1+;1+ *|GFA 1.2
          S 1 AC~W s 0 c 0|cut short
          S 1 AE~P p 1- *|'E' has no complement
          S 1 AC~Z s 0 c 0 2 >q|compressed
          S 1 AC~words|starts with a letter and a tab
          H VN:Z:2.0~S 1 2 AC|GFA 2
          """)
  void aFaultIsNamed(String sample, String words) {
    assertThatThrownBy(() -> read("g.gfa", sample))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
