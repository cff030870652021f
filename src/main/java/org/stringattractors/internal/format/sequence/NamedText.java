package org.stringattractors.internal.format.sequence;

import org.stringattractors.internal.format.records.Records;
import org.stringattractors.problem.Text;

/** A text, and the records of the file that it is from. */
public record NamedText(Text text, Records records) {}
