/** One search from start to answer: its threads, its clock, its listeners and its checks. */
@NullMarked
package org.stringattractors.internal.exact.run;

import org.jspecify.annotations.NullMarked;
