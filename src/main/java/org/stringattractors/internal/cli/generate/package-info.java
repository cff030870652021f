/** The commands that make words, set covers and gadgets. */
@NullMarked
package org.stringattractors.internal.cli.generate;

import org.jspecify.annotations.NullMarked;
