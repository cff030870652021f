/** Set-cover instances as sparse matrices. Nothing under cover knows of strings. */
@NullMarked
package org.stringattractors.internal.cover.matrix;

import org.jspecify.annotations.NullMarked;
