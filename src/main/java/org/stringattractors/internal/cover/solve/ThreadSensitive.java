package org.stringattractors.internal.cover.solve;

import org.stringattractors.spi.Backend;

/**
 * Marks a backend whose answer depends on its threads. It gets several only for a whole model, so
 * that a default run repeats on any machine.
 */
public interface ThreadSensitive extends Backend {}
