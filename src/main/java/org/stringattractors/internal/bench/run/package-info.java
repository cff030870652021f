/** One run of a benchmark: its plan, its process and its record. */
@NullMarked
package org.stringattractors.internal.bench.run;

import org.jspecify.annotations.NullMarked;
