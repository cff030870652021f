package org.stringattractors.internal.cover.solve;

import org.stringattractors.spi.Backend;

/** Marks a backend of ours, which returns soon after a stop. A plugin may not. */
public interface BuiltIn extends Backend {}
