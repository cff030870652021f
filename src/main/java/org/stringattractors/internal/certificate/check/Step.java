package org.stringattractors.internal.certificate.check;

import java.util.List;

/**
 * One step of a proof, as read.
 *
 * @param number the scale of a weights or blend step, or the target of a prune step
 * @param partWeights for each part of a blend step, its weight
 * @param firstMention where the rows named in this step and below it start among all mentions
 * @param endMention where they end
 */
public record Step(
    Kind kind,
    int line,
    int number,
    List<Step> parts,
    int[] partWeights,
    int firstMention,
    int endMention) {
  private static final int[] NO_WEIGHTS = {};

  Step(Kind kind, int line, int number, List<Step> parts, int firstMention, int endMention) {
    this(kind, line, number, parts, NO_WEIGHTS, firstMention, endMention);
  }

  public enum Kind {
    ROW,
    WEIGHTS,
    BLEND,
    SPLIT,
    BRANCH,
    PRUNE
  }
}
