/** The commands that write a model for another solver and read its answer. */
@NullMarked
package org.stringattractors.internal.cli.model;

import org.jspecify.annotations.NullMarked;
