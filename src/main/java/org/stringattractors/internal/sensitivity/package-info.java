/** How far one edit can raise the minimum. */
@NullMarked
package org.stringattractors.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
