package org.stringattractors.problem;

import java.time.Duration;

/**
 * How a search stood at the end of one of its rounds.
 *
 * @param number counted from 1
 * @param elapsed the time since the search began
 * @param lowerBound no attractor is smaller
 * @param upperBound the size of the best attractor so far
 * @param activeRows how many substrings the solver works with so far
 * @param openComponents how many components of this round were left without a proved minimum
 * @param largestOpenRows the rows of the largest of them, or 0
 */
public record RoundReport(
    int number,
    Duration elapsed,
    int lowerBound,
    int upperBound,
    int activeRows,
    int openComponents,
    int largestOpenRows) {}
