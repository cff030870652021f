/** Core-guided search, and the clause learning under it. */
@NullMarked
package org.stringattractors.internal.cover.sat;

import org.jspecify.annotations.NullMarked;
