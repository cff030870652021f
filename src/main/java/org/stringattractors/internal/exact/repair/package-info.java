/** Heuristics that turn positions into an attractor, and keep it small. */
@NullMarked
package org.stringattractors.internal.exact.repair;

import org.jspecify.annotations.NullMarked;
