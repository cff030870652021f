package org.stringattractors.internal.cover.search;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Simplex;

/**
 * What the search of a component may use beside its own methods, which all give a proof.
 *
 * @param simplex a code for large relaxations
 * @param learnsClauses whether a core-guided search may give a bound, which no certificate can hold
 */
public record Means(@Nullable Simplex simplex, boolean learnsClauses) {
  public static final Means OWN = new Means(null, false);
}
