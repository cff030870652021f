/** What the solver and a worker process say to each other. */
@NullMarked
package org.stringattractors.internal.backend.ortools.protocol;

import org.jspecify.annotations.NullMarked;
