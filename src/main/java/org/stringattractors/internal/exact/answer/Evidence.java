package org.stringattractors.internal.exact.answer;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Substring;

/**
 * What a certificate is made from.
 *
 * @param attractor verified and ascending, even if it is larger than the problem accepts
 * @param groups none of which holds an included position
 * @param substrings what each row of the groups stands for
 */
public record Evidence(
    Solution solution,
    int @Nullable [] attractor,
    Groups groups,
    IntFunction<Substring> substrings) {}
