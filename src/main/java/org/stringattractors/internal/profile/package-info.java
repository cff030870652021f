/** The minimum over prefixes, k, records or samples, with each search starting from the last. */
@NullMarked
package org.stringattractors.internal.profile;

import org.jspecify.annotations.NullMarked;
