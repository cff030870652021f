/** Set-cover files. */
@NullMarked
package org.stringattractors.internal.format.cover;

import org.jspecify.annotations.NullMarked;
