package org.stringattractors.internal.format.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Measures;
import org.stringattractors.problem.Smallest;
import org.stringattractors.problem.Status;

/**
 * The measures of some inputs, for people, as CSV or as JSON. The columns have one set of names.
 */
public record MeasureTable(List<MeasureTable.Row> rows) {
  private static final List<Column> COLUMNS =
      List.of(
          measure("length", "length, n", Measures::length),
          measure("sigma", "distinct symbols, σ", Measures::alphabetSize),
          measure("distinctSubstrings", "distinct substrings", Measures::distinctSubstrings),
          measure("linguisticComplexity", "linguistic complexity", Measures::linguisticComplexity),
          measure("longestRepeat", "longest repeat", Measures::longestRepeat),
          measure("delta", "substring complexity, δ", Measures::delta),
          measure("z", "LZ77 phrases, z", Measures::lz77Phrases),
          measure("zNoOverlap", "  without self-reference", Measures::lz77PhrasesWithoutOverlap),
          measure("r", "BWT runs, r", Measures::bwtRuns),
          measure("e", "CDAWG edges, e", Measures::cdawgEdges),
          measure("g", "Re-Pair rules, without terminals", Measures::grammarSize),
          measure("repeatBound", "γ at least, by longest repeat", Measures::repeatBound),
          measure("substringBound", "γ at least, by substrings", Measures::substringBound),
          new Column("lowerBound", "γ at least", Row::lowerBound),
          new Column("upperBound", "γ at most", Row::upperBound),
          new Column("gamma", "minimum attractor, γ", Row::gamma),
          measure("chi", "smallest suffixient set, χ", Measures::smallestSuffixientSet),
          measure("span", "least span of an attractor", Measures::span),
          measure("leftmost", "least last position", Measures::leftmost));

  private static final List<Column> EXACT_COLUMNS =
      List.of(
          new Column("b", "smallest macro scheme, b", Row::provedScheme),
          new Column("bLowerBound", "  at least", Row::schemeBound),
          exact("bUpperBound", "  at most", Row::scheme, Smallest::size),
          exact(
              "smallestSlp",
              "smallest SLP, with terminals",
              Row::program,
              MeasureTable::provedSize),
          exact("smallestSlpLowerBound", "  at least", Row::program, Smallest::lowerBound),
          exact("smallestSlpUpperBound", "  at most", Row::program, Smallest::size));

  /**
   * The measures of one input, with bounds on γ that a search may have tightened, and the smallest
   * scheme and program if they were sought.
   */
  public record Row(
      String name,
      InputKind kind,
      Measures measures,
      int lowerBound,
      int upperBound,
      @Nullable Smallest<?> scheme,
      @Nullable Smallest<?> program) {
    public Row(String name, InputKind kind, Measures measures, int lowerBound, int upperBound) {
      this(name, kind, measures, lowerBound, upperBound, null, null);
    }

    /** Returns whether γ, or a smallest size that was sought, is not proved. */
    public boolean isOpen() {
      return gamma() == null
          || (scheme != null && provedScheme() == null)
          || (program != null && provedSize(program) == null);
    }

    /** Where the search for b was cut short, the one for γ may have got further. */
    private @Nullable Integer schemeBound() {
      return scheme == null ? null : Math.max(lowerBound, scheme.lowerBound());
    }

    private @Nullable Integer provedScheme() {
      return scheme != null && Objects.equals(schemeBound(), scheme.size()) ? scheme.size() : null;
    }

    /** Returns γ if the bounds meet. */
    public @Nullable Integer gamma() {
      return lowerBound == upperBound ? lowerBound : null;
    }
  }

  private record Column(String name, String title, Function<Row, @Nullable Number> value) {
    /** A decimal is written with no exponent. */
    @Nullable Number exactIn(Row row) {
      Number number = value.apply(row);
      return number instanceof Double ? new BigDecimal(number.toString()) : number;
    }
  }

  private static Column measure(String name, String title, Function<Measures, Number> value) {
    return new Column(name, title, row -> value.apply(row.measures));
  }

  private static Column exact(
      String name,
      String title,
      Function<Row, @Nullable Smallest<?>> search,
      Function<Smallest<?>, @Nullable Number> value) {
    return new Column(
        name,
        title,
        row -> {
          Smallest<?> found = search.apply(row);
          return found == null ? null : value.apply(found);
        });
  }

  private static @Nullable Integer provedSize(Smallest<?> found) {
    return found.status() == Status.OPTIMAL ? found.size() : null;
  }

  private List<Column> columns() {
    return rows.stream().anyMatch(row -> row.scheme != null)
        ? Stream.concat(COLUMNS.stream(), EXACT_COLUMNS.stream()).toList()
        : COLUMNS;
  }

  /** Returns an array with an object for each input. For one input, its fields come first too. */
  public JsonObject json() {
    JsonObject json = rows.size() == 1 ? entry(rows.get(0)) : new JsonObject();
    return json.put("results", rows.stream().map(MeasureTable::entry));
  }

  private static JsonObject entry(Row row) {
    return JsonObject.of("name", row.name).putAll(fieldsOf(row));
  }

  /** Returns the names of the measures, with or without the smallest scheme and program. */
  public static List<String> names(boolean isExact) {
    return Stream.concat(COLUMNS.stream(), isExact ? EXACT_COLUMNS.stream() : Stream.empty())
        .map(Column::name)
        .toList();
  }

  /** Returns all fields of a row but its name. */
  public static JsonObject fieldsOf(Row row) {
    JsonObject json = JsonObject.of("input", row.kind);
    COLUMNS.forEach(column -> json.put(column.name, column.exactIn(row)));
    if (row.scheme != null) {
      EXACT_COLUMNS.forEach(column -> json.put(column.name, column.exactIn(row)));
    }
    return json;
  }

  /** Returns a header and a line for each input. */
  public String csv() {
    return Tables.csv(
        Stream.concat(Stream.of("name", "input"), columns().stream().map(Column::name)),
        rows.stream().map(MeasureTable::entry));
  }

  /** Returns a line for each measure, with a column for each input. */
  public String text() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("", row -> Quoting.escape(row.name)));
    for (Column column : columns()) {
      lines.add(line(column.title, row -> rounded(column.value.apply(row))));
    }
    return Tables.aligned(lines);
  }

  private List<String> line(String title, Function<Row, String> cell) {
    return Stream.concat(Stream.of(title), rows.stream().map(cell)).toList();
  }

  private static String rounded(@Nullable Number value) {
    if (value instanceof Double fraction) {
      return String.format(Locale.ROOT, fraction < 1 ? "%.4g" : "%.3f", fraction);
    }
    return value == null ? "-" : value.toString();
  }
}
