package org.stringattractors.internal.exact.answer;

import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Solution;

/** The library's {@link Approximation}. */
public record Approximate(Solution solution, double guarantee) implements Approximation {}
