package org.stringattractors.internal.exact.improve.eject;

/**
 * A position that goes to a place.
 *
 * @param shift from the occurrence of its group's row that it leaves to the one that it enters
 * @param callerStart where the occurrence of the calling row starts that holds the place
 */
record Move(int position, int place, int shift, int callerStart) {}
