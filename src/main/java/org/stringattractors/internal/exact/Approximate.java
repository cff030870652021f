package org.stringattractors.internal.exact;

import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Solution;

/** The library's {@link Approximation}. */
public record Approximate(Solution solution, double guarantee) implements Approximation {}
