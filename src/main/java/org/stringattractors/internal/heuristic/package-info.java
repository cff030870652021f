/** Attractors and lower bounds in near-linear time, with no search. */
@NullMarked
package org.stringattractors.internal.heuristic;

import org.jspecify.annotations.NullMarked;
