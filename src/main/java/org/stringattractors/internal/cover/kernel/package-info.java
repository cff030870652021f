/** Rules that shrink a set cover and keep its minimum. */
@NullMarked
package org.stringattractors.internal.cover.kernel;

import org.jspecify.annotations.NullMarked;
