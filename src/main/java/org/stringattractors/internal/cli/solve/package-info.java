/** The commands that find attractors. */
@NullMarked
package org.stringattractors.internal.cli.solve;

import org.jspecify.annotations.NullMarked;
