/** What a search has established, how that is checked, and the results made of it. */
@NullMarked
package org.stringattractors.internal.exact.answer;

import org.jspecify.annotations.NullMarked;
