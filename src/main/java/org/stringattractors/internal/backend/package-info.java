/** What the built-in backends share. */
@NullMarked
package org.stringattractors.internal.backend;

import org.jspecify.annotations.NullMarked;
