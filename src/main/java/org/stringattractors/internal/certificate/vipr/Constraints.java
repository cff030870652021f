package org.stringattractors.internal.certificate.vipr;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.io.IOException;
import org.stringattractors.internal.io.AsciiOutput;
import org.stringattractors.internal.support.Cancellation;

/** Writes the constraints, one to a line, and numbers them. */
final class Constraints {
  private static final String KEEP = " } -1\n";

  private final AsciiOutput out;
  private final Variables variables;
  private int count;

  Constraints(AsciiOutput out, Variables variables) {
    this.out = out;
    this.variables = variables;
  }

  /** Writes a constraint of the model, and returns its index. */
  int given(String name, int[] classes, int bound) throws IOException {
    out.add(name);
    state(" G ", classes, bound);
    out.add("\n");
    return count++;
  }

  Fact assumeSome(int[] classes) throws IOException {
    derive(" G ", classes, 1);
    out.add(" { asm").add(KEEP);
    return new Fact(count++, classes, 1);
  }

  /** Returns the index of the assumption that these classes hold no position. */
  int assumeNone(int[] classes) throws IOException {
    derive(" L ", classes, 0);
    out.add(" { asm").add(KEEP);
    return count++;
  }

  /** Derives a fact from earlier constraints, each multiplied by its numerator over the scale. */
  Fact combine(int[] classes, long bound, Int2LongMap numerators, int scale) throws IOException {
    derive(" G ", classes, bound);
    writeCombination(numerators, scale);
    return new Fact(count++, classes, bound);
  }

  /** Derives what holds in both cases, and drops their assumptions. */
  Fact unsplit(Fact withSome, int some, Fact withNone, int none) throws IOException {
    long bound = Math.min(withSome.bound(), withNone.bound());
    derive(" G ", withSome.classes(), bound);
    out.add(" { uns ").add(withSome.index()).add(" ").add(some);
    out.add(" ").add(withNone.index()).add(" ").add(none).add(KEEP);
    return new Fact(count++, withSome.classes(), bound);
  }

  void boundObjective(int bound, Int2LongMap multipliers) throws IOException {
    out.add("d").add(count++).add(" G ").add(bound).add(" OBJ");
    writeCombination(multipliers, 1);
  }

  private void derive(String sense, int[] classes, long bound) throws IOException {
    out.add("d").add(count);
    state(sense, classes, bound);
  }

  private void state(String sense, int[] classes, long bound) throws IOException {
    Cancellation.check();
    Variables.Sum sum = variables.sumOver(classes);
    out.add(sense);
    write(bound + sum.folds());
    out.add(" ").add(sum.variables().length);
    for (int variable : sum.variables()) {
      out.add(" ").add(variable).add(" 1");
    }
  }

  private void writeCombination(Int2LongMap numerators, int scale) throws IOException {
    // An empty sum is the equation 0 = 0, and only an inequality can be rounded.
    out.add(scale == 1 || numerators.isEmpty() ? " { lin " : " { rnd ").add(numerators.size());
    for (Int2LongMap.Entry term : numerators.int2LongEntrySet()) {
      // GMP expects fractions in lowest terms.
      long divisor = greatestCommonDivisor(Math.abs(term.getLongValue()), scale);
      out.add(" ").add(term.getIntKey()).add(" ");
      write(term.getLongValue() / divisor);
      if (divisor < scale) {
        out.add("/");
        write(scale / divisor);
      }
    }
    out.add(KEEP);
  }

  private void write(long number) throws IOException {
    if (number >= 0 && number <= Integer.MAX_VALUE) {
      out.add((int) number);
    } else {
      out.add(Long.toString(number));
    }
  }

  private static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
