/** Gadgets and their manifests. */
@NullMarked
package org.stringattractors.internal.format.gadget;

import org.jspecify.annotations.NullMarked;
