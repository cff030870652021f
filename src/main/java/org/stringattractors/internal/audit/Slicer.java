package org.stringattractors.internal.audit;

import org.stringattractors.internal.support.Workers;

/**
 * Runs a task on slices that make up 0 to a size, none empty unless the size is 0. An audit must
 * hold wherever they are cut.
 */
interface Slicer {
  void forSlices(int size, Workers.RangeTask task);
}
