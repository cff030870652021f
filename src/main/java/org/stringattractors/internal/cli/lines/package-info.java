/** Asks one question of each line of an input, and answers as the lines arrive. */
@NullMarked
package org.stringattractors.internal.cli.lines;

import org.jspecify.annotations.NullMarked;
