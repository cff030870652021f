package org.stringattractors.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.audit.AuditedOrder;
import org.stringattractors.internal.audit.ClaimedIndex;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

/** One check of a certificate, perhaps for a given problem, under low limits or on a bad index. */
final class Trial {
  /** Only a deeply nested proof has so many lines. */
  private static final int DEEP = 1000;

  private final SmallInput input;
  private final String certificate;
  private final byte[] bytes;
  private final Random random;
  private final @Nullable Problem asked;
  private final Limits limits;
  private final boolean claimsAnIndex;

  /** Set once the checker has asked for it. */
  private @Nullable ClaimedIndex index;

  Trial(Cases cases, String certificate, Random random) {
    input = cases.input();
    this.certificate = certificate;
    bytes = certificate.getBytes(StandardCharsets.UTF_8);
    this.random = random;
    asked = random.nextInt(8) == 0 ? variantOf(cases.problem()) : null;
    limits = random.nextInt(6) == 0 ? withOneLowLimit(Limits.STANDARD) : Limits.STANDARD;
    claimsAnIndex = random.nextInt(6) == 0;
  }

  private Problem variantOf(Problem problem) {
    boolean isText = input.tree == null;
    int k = random.nextBoolean() ? problem.k().orElse(1) : 1 + random.nextInt(4);
    return switch (random.nextInt(9)) {
      case 0 -> Problem.of(input.symbols);
      case 1 -> problem.withK(k);
      case 2 -> isText ? problem.withSharpK(k) : problem;
      case 3 ->
          problem.withCircular(isText && input.symbols.recordCount() == 1 && !problem.isCircular());
      case 4 -> problem.withIncluded(Generators.subset(random, input.size(), 0.2));
      case 5 -> problem.withExcluded(Generators.subset(random, input.size(), 0.2));
      case 6 -> problem.withAtMost(random.nextInt(4));
      default -> problem;
    };
  }

  private Limits withOneLowLimit(Limits usual) {
    int which = random.nextInt(6);
    long work = random.nextInt(1 << random.nextInt(14));
    return new Limits(
        which == 0 ? bytes.length - random.nextInt(2) : usual.bytes(),
        which == 1 ? random.nextInt(4) : usual.nesting(),
        which == 2 ? random.nextInt(5) : usual.parts(),
        which < 3 ? usual.work() : which == 3 ? work : 0,
        which == 4 ? work : 0,
        which == 5 ? work : 0);
  }

  /** Holds the checker to the reference and to the true minimum, and returns what it said. */
  String run() throws IOException {
    String outcome = outcome();
    List<Expected> allowed =
        index == null || index.isRight()
            ? ReferenceChecker.outcomes(input, certificate, asked, limits)
            : List.of(Expected.WRONG_INDEX);
    assertThat(allowed).as("'%s' for %s", outcome, this).anyMatch(one -> one.matches(outcome));
    return outcome;
  }

  private String outcome() throws IOException {
    CertificateCheck check;
    try {
      check = certificate.lines().count() > DEEP ? Stacks.call(Stacks.SMALL, this::check) : check();
    } catch (InputException e) {
      return "refused: " + e.getMessage();
    } catch (IllegalStateException e) {
      return "failed: " + e.getMessage();
    }
    if (!check.isAccepted()) {
      assertThat(check.rejection().orElseThrow()).as("%s", this).matches("[ -~]+");
      return check.rejection().orElseThrow();
    }
    Problem proved = check.problem().orElseThrow();
    assertThat(input.minimum(proved).orElse(-1))
        .as("the minimum of %s", this)
        .isBetween(check.lowerBound(), check.size());
    return Expected.acceptance(proved, check.lowerBound(), check.size()).start();
  }

  private CertificateCheck check() throws IOException {
    if (!claimsAnIndex && limits.equals(Limits.STANDARD)) {
      return input.check(certificate, asked);
    }
    Subject subject = new Subject(input.symbols, input.tree);
    InputStream in = new ByteArrayInputStream(bytes);
    return Checker.check(
        subject,
        asked,
        in,
        claimsAnIndex ? problem -> claim(problem.isCircular()) : subject::sort,
        limits);
  }

  private AuditedOrder claim(boolean circular) {
    index = new ClaimedIndex(input.spellings(circular), random);
    AuditedOrder order = index.audit(input.symbols, input.tree, circular);
    if (index.isRight() && input.size() > 0) {
      assertListsACover(order, circular);
    }
    return order;
  }

  /** A position listed twice would change no verdict, but would use up the limit on work. */
  private void assertListsACover(AuditedOrder order, boolean circular) {
    int position = random.nextInt(input.size());
    int length = 1 + random.nextInt(input.longestAt(position, circular));
    IntArrayList cover = new IntArrayList();
    order.addCover(order.occurrencesOf(position, length), length, cover);
    assertThat(cover.toIntArray())
        .as("row %d %d for %s", position + 1, length, this)
        .containsExactlyInAnyOrder(Oracle.positions(input.cover(position, length, circular)));
  }

  @Override
  public String toString() {
    return "%s, asked %s, %s, index %s, under%n%s"
        .formatted(input, asked, limits, index, certificate);
  }
}
