/** What runs in a worker process. Only these classes name OR-Tools or load native code. */
@NullMarked
package org.stringattractors.internal.backend.ortools.child;

import org.jspecify.annotations.NullMarked;
