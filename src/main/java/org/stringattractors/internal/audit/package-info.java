/**
 * A second opinion. It takes sorted strings from the index, proves them right against the input,
 * and answers from them with code that the solver does not share.
 */
@NullMarked
package org.stringattractors.internal.audit;

import org.jspecify.annotations.NullMarked;
