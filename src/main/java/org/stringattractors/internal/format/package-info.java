/** The syntax that formats share: JSON, tables, markup and quoting. The formats are below. */
@NullMarked
package org.stringattractors.internal.format;

import org.jspecify.annotations.NullMarked;
