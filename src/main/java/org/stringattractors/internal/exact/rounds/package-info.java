/**
 * The one driver for texts, trees and graphs: its loop, its state, and what it asks of an input.
 */
@NullMarked
package org.stringattractors.internal.exact.rounds;

import org.jspecify.annotations.NullMarked;
