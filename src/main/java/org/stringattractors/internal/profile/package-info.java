/** The minimum over prefixes, k or records, with each search starting from the last. */
@NullMarked
package org.stringattractors.internal.profile;

import org.jspecify.annotations.NullMarked;
