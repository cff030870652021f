/** Tables, plots and cross-checks of the runs of a benchmark. */
@NullMarked
package org.stringattractors.internal.bench.report;

import org.jspecify.annotations.NullMarked;
