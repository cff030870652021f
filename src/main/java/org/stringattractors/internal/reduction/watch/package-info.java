/** Finds the rows that positions miss. */
@NullMarked
package org.stringattractors.internal.reduction.watch;

import org.jspecify.annotations.NullMarked;
