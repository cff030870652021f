/** Path attractors of labelled trees: the verifier and the rows. */
@NullMarked
package org.stringattractors.internal.tree;

import org.jspecify.annotations.NullMarked;
