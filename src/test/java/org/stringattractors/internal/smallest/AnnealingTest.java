package org.stringattractors.internal.smallest;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.Compression;
import org.stringattractors.internal.compress.Lz77;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

/** The exact searches rarely call these on short texts, so each side checks the other here. */
class AnnealingTest {
  private static final int WORK = 30_000;

  @Provide
  Arbitrary<Text> texts() {
    return Generators.problems(40).map(Problem::text).filter(text -> text.length() > 1);
  }

  @Property(seed = Generators.SEED, tries = 100)
  void bothSpellTheTextAndComeCloseToTheMinimumFromAbove(@ForAll("texts") Text text) {
    TextIndex index = TextIndex.of(Problem.of(text), Workers.SERIAL);
    Repeats repeats = new Repeats(index);
    MacroScheme scheme = new SchemeAnnealing(repeats).run(new Lz77(index).parse(text), WORK);
    assertThat(Compression.expand(scheme).toArray()).isEqualTo(text.toArray());
    assertThat(scheme.directiveCount() - Compression.smallestScheme(text).size()).isBetween(0, 3);
    Grammar program = new ProgramAnnealing(repeats).run(WORK);
    assertThat(Compression.expand(program).toArray()).isEqualTo(text.toArray());
    assertThat(program.ruleCount() - Compression.smallestProgram(text).size()).isBetween(0, 3);
  }
}
