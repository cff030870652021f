package org.stringattractors.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stringattractors.problem.InputException;

/** The names of enum constants on the command line and in files, such as wcnf-old. */
public final class EnumLabels {
  private EnumLabels() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the constant with a label, in either case. */
  public static <E extends Enum<E>> Optional<E> find(Class<E> type, String label) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> of(constant).equalsIgnoreCase(label))
        .findFirst();
  }

  /** Returns the constant with a label, or refuses it as an unknown thing of its kind. */
  public static <E extends Enum<E>> E parse(Class<E> type, String label, String kind) {
    List<String> all = Stream.of(type.getEnumConstants()).map(EnumLabels::of).toList();
    String unknown = "unknown " + kind + " " + Quoting.quote(label) + "; choose one of ";
    return find(type, label)
        .orElseThrow(() -> new InputException(unknown + String.join(", ", all)));
  }
}
