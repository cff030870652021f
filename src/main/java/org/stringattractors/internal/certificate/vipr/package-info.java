/** Translates an accepted proof to VIPR, the format of proofs about integer programs. */
@NullMarked
package org.stringattractors.internal.certificate.vipr;

import org.jspecify.annotations.NullMarked;
