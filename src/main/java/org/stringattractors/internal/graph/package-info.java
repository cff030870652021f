/** Path attractors of labelled graphs, which may have cycles. */
@NullMarked
package org.stringattractors.internal.graph;

import org.jspecify.annotations.NullMarked;
