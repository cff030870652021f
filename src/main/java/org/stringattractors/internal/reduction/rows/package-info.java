/** The rows of a text: its minimal substrings, and what kind of text they show. */
@NullMarked
package org.stringattractors.internal.reduction.rows;

import org.jspecify.annotations.NullMarked;
