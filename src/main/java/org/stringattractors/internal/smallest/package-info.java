/** Smallest macro schemes and straight-line programs. */
@NullMarked
package org.stringattractors.internal.smallest;

import org.jspecify.annotations.NullMarked;
