package org.stringattractors.internal.format;

import java.util.Arrays;
import java.util.Locale;

/** Builds HTML and SVG in which users' text stays text. */
public final class Markup {
  private final StringBuilder text = new StringBuilder();

  /** Adds a template, {@linkplain #fill filled in}. */
  public Markup add(String template, Object... values) {
    return append(fill(template, values));
  }

  /** Adds what is markup already. */
  public Markup append(Object markup) {
    text.append(markup);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** Fills in a template. Strings are escaped, and numbers have a decimal point in any locale. */
  public static String fill(String template, Object... values) {
    Object[] safe =
        Arrays.stream(values)
            .map(value -> value instanceof String text ? escape(text) : value)
            .toArray();
    return String.format(Locale.ROOT, template, safe);
  }

  /** Returns text as it may stand in an element or a quoted attribute. */
  public static String escape(String text) {
    return Quoting.escape(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
