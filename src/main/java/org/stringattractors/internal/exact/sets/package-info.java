/** A plain set cover as an instance of the solver. All its rows are solved at once. */
@NullMarked
package org.stringattractors.internal.exact.sets;

import org.jspecify.annotations.NullMarked;
