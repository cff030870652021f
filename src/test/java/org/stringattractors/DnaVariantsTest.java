package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.internal.audit.AuditedOrder;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Nucleotides;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.ProfileRange;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Substring;
import org.stringattractors.testing.Dna;
import org.stringattractors.testing.Oracle;

class DnaVariantsTest {
  private static final SolveOptions AUTO = SolveOptions.defaults().withThreads(1);

  private static Problem small(Random random) {
    Problem problem =
        Dna.variant(Dna.strains(random, 1 + random.nextInt(3), 1 + random.nextInt(11), 4), random);
    int k = 1 + random.nextInt(5);
    return switch (random.nextInt(4)) {
      case 0 -> problem.withK(k);
      case 1 -> problem.withSharpK(k);
      default -> problem;
    };
  }

  private static int[] some(Problem problem, int oneIn, Random random) {
    return IntStream.range(0, problem.text().length())
        .filter(at -> random.nextInt(oneIn) == 0)
        .toArray();
  }

  @Property(seed = SEED, tries = 300)
  void everyModelGivesTheMinimumOfBruteForce(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Problem problem = small(random);
    if (random.nextBoolean()) {
      problem =
          problem.withIncluded(some(problem, 16, random)).withExcluded(some(problem, 6, random));
    }
    OptionalInt minimum = Oracle.minimum(problem);
    for (ModelKind kind : ModelKind.values()) {
      Solution found = Attractors.solve(problem, AUTO.withModel(kind));
      assertThat(found.status())
          .isEqualTo(minimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(found.size()).isEqualTo(minimum.orElse(0));
      assertThat(Oracle.isAttractor(problem, found.positions()) || minimum.isEmpty()).isTrue();
    }
    if (minimum.isPresent()) {
      assertThat(certified(problem)).isEqualTo(minimum.getAsInt());
    }
  }

  private static int certified(Problem problem) throws IOException {
    Certificate certificate = Certificates.solve(problem, AUTO);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    certificate.writeTo(out, "text");
    CertificateCheck check =
        Certificates.checkExactly(problem, new ByteArrayInputStream(out.toByteArray()));
    assertThat(check.rejection()).isEmpty();
    assertThat(check.lowerBound()).isEqualTo(check.size());
    return check.size();
  }

  @Property(seed = SEED, tries = 400)
  void theVerifiersAndTheAuditAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = small(random);
    int[] positions = some(problem, 2 + random.nextInt(2), random);
    long mask = Oracle.mask(positions);
    List<Integer> shortest =
        Oracle.covers(problem).entrySet().stream()
            .filter(row -> (row.getValue() & mask) == 0)
            .map(row -> row.getKey().size())
            .sorted()
            .limit(1)
            .toList();
    Stream.of(
            Attractors.verify(problem, positions).witness(),
            Attractors.verifyInLowMemory(problem, BitSet.valueOf(new long[] {mask})).witness(),
            AuditedOrder.of(problem, Workers.SERIAL).shortestMissedBy(positions, problem))
        .forEach(
            witness -> {
              assertThat(witness.stream().map(Substring::length).toList()).isEqualTo(shortest);
              witness.ifPresent(
                  missed ->
                      assertThat(
                              Oracle.covers(problem)
                                      .get(Dna.key(problem, Oracle.symbols(problem.text(), missed)))
                                  & mask)
                          .isZero());
            });
    if (shortest.isEmpty()) {
      assertThat(Attractors.verifyMinimal(problem, positions).redundant())
          .isEqualTo(
              Arrays.stream(positions)
                  .filter(at -> Oracle.isAttractor(problem, Oracle.positions(mask ^ 1L << at)))
                  .toArray());
    }
  }

  @Property(seed = SEED, tries = 200)
  void approximationsAndEnumerationHoldAgainstBruteForce(@ForAll long seed) {
    Problem problem = small(new Random(seed));
    int minimum = Oracle.minimum(problem).orElseThrow();
    for (Approximation found :
        List.of(
            Attractors.greedy(problem),
            Attractors.minimal(problem),
            Attractors.induced(problem, Compressor.LZ77))) {
      assertThat(Oracle.isAttractor(problem, found.solution().positions())).isTrue();
      assertThat(found.solution().lowerBound()).isLessThanOrEqualTo(minimum);
      assertThat((double) found.solution().size())
          .isLessThanOrEqualTo(found.guarantee() * minimum + 1e-9);
    }
    assertThat(
            Attractors.verifyMinimal(problem, Attractors.greedy(problem).solution().positions())
                .isMinimal())
        .isTrue();
    assertThat(Attractors.allMinimum(problem).stream().limit(20).toList())
        .isNotEmpty()
        .allMatch(found -> found.length == minimum && Oracle.isAttractor(problem, found));
  }

  @Property(seed = SEED, tries = 40)
  void profilesKeepTheVariant(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Dna.variant(Dna.strains(random, 2, 10, 4), random);
    Profiles.of(problem, ProfileRange.over(ProfileRange.Axis.K), AUTO)
        .points()
        .forEach(
            point -> assertThat(Oracle.minimum(problem.withK(point.at()))).hasValue(point.size()));
    assertThat(
            Profiles.of(problem, ProfileRange.over(ProfileRange.Axis.RECORDS), AUTO)
                .points()
                .get(1)
                .size())
        .isEqualTo(Oracle.minimum(problem).orElseThrow());
  }

  @Property(seed = SEED, tries = 12)
  void flippedRecordsAndCopiesChangeNothing(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> records =
        Dna.strains(random, 2 + random.nextInt(12), 100 + random.nextInt(500), 90);
    List<String> flipped =
        records.stream().map(bases -> random.nextBoolean() ? Dna.flipped(bases) : bases).toList();
    List<String> doubled =
        Stream.concat(records.stream(), records.stream().map(Dna::flipped)).toList();
    boolean acgt = random.nextBoolean();
    int minimum = certified(Problem.of(Dna.text(records)).withAcgt(acgt).withBothStrands(true));
    for (List<String> other : List.of(flipped, doubled)) {
      assertThat(certified(Problem.of(Dna.text(other)).withAcgt(acgt).withBothStrands(true)))
          .isEqualTo(minimum);
    }
    assertThat(certified(Problem.of(Dna.text(records)).withAcgt(true)))
        .isEqualTo(Attractors.solve(Nucleotides.knownStretches(Dna.text(records))).size());
  }
}
