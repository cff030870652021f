/** Finds the backends, and chooses the engine that the options ask for. */
@NullMarked
package org.stringattractors.internal.exact.engine;

import org.jspecify.annotations.NullMarked;
