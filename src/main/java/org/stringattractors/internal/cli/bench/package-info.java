/** The command that runs benchmarks. */
@NullMarked
package org.stringattractors.internal.cli.bench;

import org.jspecify.annotations.NullMarked;
