/** The names of a collection's records, and positions by record, as in BED. */
@NullMarked
package org.stringattractors.internal.format.records;

import org.jspecify.annotations.NullMarked;
