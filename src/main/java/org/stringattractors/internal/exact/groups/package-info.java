/** The groups of the lower bound as they lie in the text, and their exchange for better ones. */
@NullMarked
package org.stringattractors.internal.exact.groups;

import org.jspecify.annotations.NullMarked;
