/**
 * Trees and graphs as instances of the rounds. Their rows are no intervals, and are listed in full.
 */
@NullMarked
package org.stringattractors.internal.exact.listed;

import org.jspecify.annotations.NullMarked;
