/** Covers and bounds for models in which nearly every row occurs in many places. */
@NullMarked
package org.stringattractors.internal.exact.dense;

import org.jspecify.annotations.NullMarked;
