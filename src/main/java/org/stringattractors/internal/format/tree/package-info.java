/** Files of labelled trees. */
@NullMarked
package org.stringattractors.internal.format.tree;

import org.jspecify.annotations.NullMarked;
