package org.stringattractors.problem;

import java.time.Duration;

/**
 * What one phase of the solver took, over all rounds. The phases may change between releases.
 *
 * @param name such as {@code index} or {@code kernel}
 * @param elapsed the time on the clock
 * @param work a count of what the phase looked at, such as symbols, rows or entries. Unlike the
 *     time it repeats exactly, unless the run was stopped.
 */
public record PhaseReport(String name, Duration elapsed, long work) {}
