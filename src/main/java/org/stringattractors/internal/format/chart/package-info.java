/** Plots with two axes, as SVG. */
@NullMarked
package org.stringattractors.internal.format.chart;

import org.jspecify.annotations.NullMarked;
