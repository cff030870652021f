/** The simplex method for the relaxation of set cover, for components that are not large. */
@NullMarked
package org.stringattractors.internal.cover.simplex;

import org.jspecify.annotations.NullMarked;
