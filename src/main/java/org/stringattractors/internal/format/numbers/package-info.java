/** Lists of numbers and positions, as people and spreadsheets save them. */
@NullMarked
package org.stringattractors.internal.format.numbers;

import org.jspecify.annotations.NullMarked;
