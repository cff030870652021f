package org.stringattractors.internal.exact;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.problem.Solution;

/**
 * What a certificate is made from.
 *
 * @param attractor verified and ascending, even if it is larger than the problem accepts
 * @param groups none of which holds an included position
 * @param rows what the row numbers refer to; absent if the search stopped before it had any
 */
public record Evidence(
    Solution solution, int @Nullable [] attractor, Groups groups, @Nullable Rows rows) {}
