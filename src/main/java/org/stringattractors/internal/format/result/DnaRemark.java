package org.stringattractors.internal.format.result;

import java.util.Locale;
import org.stringattractors.problem.Nucleotides;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/** Tells people when nucleotides have been solved as any other text. */
public final class DnaRemark {
  /** Many words can be spelled in ambiguity codes, so most symbols must be bases or N. */
  private static final double USUAL_SHARE = 0.75;

  private DnaRemark() {}

  /**
   * Returns a line, or nothing for another text or problem.
   *
   * @param isSequenceFile otherwise a text is taken for nucleotides only if it has C and G
   */
  public static String of(Problem problem, boolean isSequenceFile) {
    Text text = problem.text();
    if (problem.isAboutDna() || problem.isCircular() || text.length() == 0) {
      return "";
    }
    int[] counts = new int[128];
    for (int position = 0; position < text.length(); position++) {
      if (!Nucleotides.isCode(text.symbolAt(position))) {
        return "";
      }
      counts[text.symbolAt(position)]++;
    }
    int usual = "ACGTUN".chars().map(symbol -> counts[symbol]).sum();
    if (usual < USUAL_SHARE * text.length()
        || !(isSequenceFile || (counts['C'] > 0 && counts['G'] > 0))) {
      return "";
    }
    int ambiguous = text.length() - "ACGTUacgtu".chars().map(symbol -> counts[symbol]).sum();
    return String.format(
        Locale.ROOT,
        "nucleotides: %,d %s ambiguous, and the strands are told apart; see --acgt and --both-strands\n",
        ambiguous,
        ambiguous == 1 ? "symbol is" : "symbols are");
  }
}
