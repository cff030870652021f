/** A benchmark campaign: its directory, shards and journals. */
@NullMarked
package org.stringattractors.internal.bench;

import org.jspecify.annotations.NullMarked;
