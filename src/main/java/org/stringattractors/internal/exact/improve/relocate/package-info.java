/** Meets missed rows by moving positions to other copies of their contexts. */
@NullMarked
package org.stringattractors.internal.exact.improve.relocate;

import org.jspecify.annotations.NullMarked;
