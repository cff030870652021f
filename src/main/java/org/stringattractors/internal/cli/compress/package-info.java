/** The commands that measure, compress and restore texts. */
@NullMarked
package org.stringattractors.internal.cli.compress;

import org.jspecify.annotations.NullMarked;
