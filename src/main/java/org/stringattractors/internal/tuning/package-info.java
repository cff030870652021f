/** The one table of the solver's heuristics and constants. */
@NullMarked
package org.stringattractors.internal.tuning;

import org.jspecify.annotations.NullMarked;
