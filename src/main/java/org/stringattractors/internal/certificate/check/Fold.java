package org.stringattractors.internal.certificate.check;

/** A fold as read: its pivot, its shared row and its other rows are mentioned in that order. */
public record Fold(int line, int firstMention, int endMention) {}
