/** A text as an instance of the rounds. */
@NullMarked
package org.stringattractors.internal.exact.text;

import org.jspecify.annotations.NullMarked;
