/** The command line's entry point, streams and exit codes. Commands are in the packages below. */
@NullMarked
package org.stringattractors.internal.cli;

import org.jspecify.annotations.NullMarked;
