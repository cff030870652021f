/** A kernel in, a cover and its groups out: folding, components, and the engine that gets them. */
@NullMarked
package org.stringattractors.internal.cover.solve;

import org.jspecify.annotations.NullMarked;
