/** Ejection chains, which make an attractor smaller by moving its positions. */
@NullMarked
package org.stringattractors.internal.exact.improve.eject;

import org.jspecify.annotations.NullMarked;
