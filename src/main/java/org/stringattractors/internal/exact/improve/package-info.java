/** Turns positions into an attractor, and two attractors into a smaller one. */
@NullMarked
package org.stringattractors.internal.exact.improve;

import org.jspecify.annotations.NullMarked;
