/** Child processes and their temporary files. */
@NullMarked
package org.stringattractors.internal.process;

import org.jspecify.annotations.NullMarked;
