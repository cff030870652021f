/** Options that several commands share, and the input that they load. */
@NullMarked
package org.stringattractors.internal.cli.option;

import org.jspecify.annotations.NullMarked;
