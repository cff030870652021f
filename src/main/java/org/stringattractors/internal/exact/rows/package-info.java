/** Which rows of a text become active. */
@NullMarked
package org.stringattractors.internal.exact.rows;

import org.jspecify.annotations.NullMarked;
