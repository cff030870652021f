/** Solutions and measures, for people and for programs. */
@NullMarked
package org.stringattractors.internal.format.result;

import org.jspecify.annotations.NullMarked;
