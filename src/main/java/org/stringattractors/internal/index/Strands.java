package org.stringattractors.internal.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.stringattractors.problem.Nucleotides;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * Spells out the text that is indexed for a problem about DNA. Its first n symbols keep their
 * positions. With known bases only, each run of others is a record of {@link #UNKNOWN}. With both
 * strands the reverse complement of it all follows, so that p and 2n - 1 - p are mirror images.
 */
public final class Strands {
  public static final int UNKNOWN = 'N';

  private Strands() {}

  /** Returns the text itself for any other problem. */
  public static Text of(Problem problem) {
    if (!problem.isAboutDna()) {
      return problem.text();
    }
    IntArrayList lengths = forwardLengths(problem);
    for (int record = lengths.size() - 1; problem.isBothStrands() && record >= 0; record--) {
      lengths.add(lengths.getInt(record));
    }
    return Text.ofBytes(lengths.toIntArray(), out -> write(problem, out));
  }

  private static IntArrayList forwardLengths(Problem problem) {
    Text text = problem.text();
    IntArrayList lengths = new IntArrayList();
    for (int record = 0; record < text.recordCount(); record++) {
      int start = text.recordStart(record);
      int end = text.recordEnd(record);
      for (int at = start + 1; problem.isAcgt() && at < end; at++) {
        if (Nucleotides.isKnown(text.symbolAt(at)) != Nucleotides.isKnown(text.symbolAt(at - 1))) {
          lengths.add(at - start);
          start = at;
        }
      }
      lengths.add(end - start);
    }
    return lengths;
  }

  private static void write(Problem problem, IntConsumer out) {
    int n = problem.text().length();
    for (int at = 0; at < n; at++) {
      out.accept(codeAt(problem, at));
    }
    for (int at = n - 1; problem.isBothStrands() && at >= 0; at--) {
      out.accept(Nucleotides.complement(codeAt(problem, at)));
    }
  }

  private static int codeAt(Problem problem, int position) {
    int symbol = problem.text().symbolAt(position);
    return problem.isAcgt() && !Nucleotides.isKnown(symbol) ? UNKNOWN : Nucleotides.normal(symbol);
  }
}
