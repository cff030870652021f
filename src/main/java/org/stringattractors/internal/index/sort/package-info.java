/** Suffix and LCP arrays of a string, by the method that suits its repetitiveness. */
@NullMarked
package org.stringattractors.internal.index.sort;

import org.jspecify.annotations.NullMarked;
