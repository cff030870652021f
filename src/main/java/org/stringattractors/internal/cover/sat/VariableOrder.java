package org.stringattractors.internal.cover.sat;

import java.util.Arrays;
import org.stringattractors.internal.tuning.Tuning;

/** The variables that a search may decide, in a heap with those of recent conflicts on top. */
final class VariableOrder {
  private static final double RESCALE_AT = 1e100;

  private double[] activity = {};
  private int[] heap = {};

  /** Each variable's place in the heap, from 1, or 0 if it is not there. */
  private int[] place = {};

  private int size;
  private double increment = 1;

  void grow(int capacity) {
    activity = Arrays.copyOf(activity, capacity);
    heap = Arrays.copyOf(heap, capacity + 1);
    place = Arrays.copyOf(place, capacity);
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    for (; size > 0; size--) {
      place[heap[size]] = 0;
    }
  }

  void add(int variable) {
    if (place[variable] == 0) {
      siftUp(variable, ++size);
    }
  }

  int removeFirst() {
    int first = heap[1];
    int last = heap[size--];
    int at = 1;
    for (int child = 2; child <= size; child = 2 * at) {
      child += child < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
      if (activity[heap[child]] <= activity[last]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    place[first] = 0;
    return first;
  }

  void bump(int variable) {
    activity[variable] += increment;
    if (place[variable] > 0) {
      siftUp(variable, place[variable]);
    }
  }

  /** Makes all earlier bumps count for less. */
  void decay() {
    increment /= Tuning.ACTIVITY_DECAY;
    if (increment > RESCALE_AT) {
      increment /= RESCALE_AT;
      Arrays.setAll(activity, variable -> activity[variable] / RESCALE_AT);
    }
  }

  private void siftUp(int variable, int from) {
    int at = from;
    for (; at > 1 && activity[heap[at / 2]] < activity[variable]; at /= 2) {
      put(heap[at / 2], at);
    }
    put(variable, at);
  }

  private void put(int variable, int at) {
    heap[at] = variable;
    place[variable] = at;
  }
}
