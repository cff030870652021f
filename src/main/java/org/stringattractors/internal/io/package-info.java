/** Bytes in and out, whatever they mean: unpacking, decoding, atomic files and heap checks. */
@NullMarked
package org.stringattractors.internal.io;

import org.jspecify.annotations.NullMarked;
