package org.stringattractors.internal.bench.run;

import java.util.Locale;
import java.util.regex.Pattern;

/** The fields of a run's record, in the order of the CSV. */
public enum RunField {
  INSTANCE(false),
  OPTIONS(false),
  BACKEND(false),
  MODEL(false),
  REPEAT(true),
  STATUS(false),
  SIZE(true),
  LOWER_BOUND(true),
  KNOWN_OPTIMUM(true),
  WALL_SECONDS(true),
  CPU_SECONDS(true),
  PEAK_MEGABYTES(true),
  LENGTH(true),
  ROUNDS(true),
  MODEL_ROWS(true),
  MODEL_COLUMNS(true),
  MODEL_ENTRIES(true),
  MESSAGE(false),
  TIME_LIMIT(true),
  MEMORY_LIMIT(true),
  THREADS(true),
  SEED(true),
  BACKEND_SETTINGS(false),
  CHECKSUM(false),
  VERSION(false),
  BACKEND_VERSION(false),
  JAVA(false),
  HOST(false),
  MACHINE(false),
  STARTED(false),
  LABEL(false),
  CONFIG(false),
  COMMAND(false);

  public final boolean isNumber;

  /** The name in files, such as lowerBound. */
  public final String label;

  RunField(boolean isNumber) {
    this.isNumber = isNumber;
    this.label =
        Pattern.compile("_(.)")
            .matcher(name().toLowerCase(Locale.ROOT))
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
