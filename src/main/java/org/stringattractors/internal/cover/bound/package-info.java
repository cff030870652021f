/** Lower bounds on a set cover, and their proofs. */
@NullMarked
package org.stringattractors.internal.cover.bound;

import org.jspecify.annotations.NullMarked;
