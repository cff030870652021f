/** Texts and collections: raw bytes, characters, FASTA and integers. */
@NullMarked
package org.stringattractors.internal.format.sequence;

import org.jspecify.annotations.NullMarked;
