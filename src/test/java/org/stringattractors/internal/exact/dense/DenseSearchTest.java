package org.stringattractors.internal.exact.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.Attractors;
import org.stringattractors.Certificates;
import org.stringattractors.internal.certificate.CertificateWriter;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.exact.answer.Evidence;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Dna;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Oracle;

/** The dense path on problems that are small enough for brute force. */
class DenseSearchTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Arbitraries.oneOf(
        Generators.conditionedProblems(14),
        Arbitraries.longs().map(Random::new).map(DenseSearchTest::dna));
  }

  private static Problem dna(Random random) {
    return Dna.variant(Dna.strains(random, 2, 7, 3), random).withExcluded(random.nextInt(14));
  }

  private static Rows rowsOf(Problem problem) {
    return Rows.forRounds(TextIndex.of(problem, Workers.SERIAL), Workers.SERIAL);
  }

  @Property(seed = Generators.SEED, tries = 600)
  void itFindsTheMinimumAndCertifiesItsBound(@ForAll("problems") Problem problem)
      throws IOException {
    Assume.that(Oracle.minimum(problem).isPresent());
    Solution exact = Attractors.solve(problem, SolveOptions.defaults());
    Rows rows = rowsOf(problem);
    BestKnown best = new BestKnown(problem, 0);
    new DenseSearch(rows, 0, best, Workers.SERIAL).runStage(20_000);

    int[] attractor = best.attractor().orElseThrow().toArray();
    assertThat(Oracle.isAttractor(problem, attractor)).isTrue();
    assertThat(attractor).hasSize(Oracle.minimum(problem).getAsInt());
    assertThat(Conditions.brokenPosition(problem, attractor)).isEmpty();
    assertThat(best.lowerBound()).isLessThanOrEqualTo(exact.size());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CertificateWriter(problem, new Evidence(exact, attractor, best.groups(), rows::substring))
        .writeTo(out, "ints");
    CertificateCheck check =
        Certificates.check(problem.text(), new ByteArrayInputStream(out.toByteArray()));
    assertThat(check.rejection()).isEmpty();
    assertThat(check.lowerBound()).isEqualTo(best.lowerBound());
    Statistics.collect(best.lowerBound() == exact.size());
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 50));
  }

  @Example
  void theAnswerIsTheSameAtAnyThreadCount() {
    Problem problem = Problem.of(Text.of(HardCases.randomText(20_000, 4, 1))).withK(6);
    Rows rows = rowsOf(problem);
    List<int[]> answers = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      BestKnown best = new BestKnown(problem, 0);
      new DenseSearch(rows, 0, best, new Workers(threads)).runStage(500_000);
      assertThat(best.upperBound()).isLessThan(Attractors.greedy(problem).solution().size());
      assertThat(best.lowerBound())
          .isGreaterThan(Attractors.greedy(problem).solution().lowerBound());
      answers.add(best.attractor().orElseThrow().toArray());
    }
    assertThat(answers.get(0)).isEqualTo(answers.get(1));
  }
}
