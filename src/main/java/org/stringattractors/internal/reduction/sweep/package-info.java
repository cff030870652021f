/** Rows as intervals of positions, and the rules on those, with no matrix. */
@NullMarked
package org.stringattractors.internal.reduction.sweep;

import org.jspecify.annotations.NullMarked;
