/** The commands that check or use a given answer. */
@NullMarked
package org.stringattractors.internal.cli.verify;

import org.jspecify.annotations.NullMarked;
