/** Which positions cover which row, and which positions are worth a column. */
@NullMarked
package org.stringattractors.internal.reduction.covers;

import org.jspecify.annotations.NullMarked;
