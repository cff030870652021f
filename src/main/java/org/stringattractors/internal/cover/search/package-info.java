/** Searches that close the gap between a component's cover and its bound. */
@NullMarked
package org.stringattractors.internal.cover.search;

import org.jspecify.annotations.NullMarked;
