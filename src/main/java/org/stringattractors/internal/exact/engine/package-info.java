/** Hands the components of a kernel to our own search or to a backend. */
@NullMarked
package org.stringattractors.internal.exact.engine;

import org.jspecify.annotations.NullMarked;
