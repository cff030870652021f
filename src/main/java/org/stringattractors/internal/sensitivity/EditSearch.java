package org.stringattractors.internal.sensitivity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Sensitivity;
import org.stringattractors.problem.Sensitivity.Edit;
import org.stringattractors.problem.Sensitivity.Kind;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;

/** Solves every text that is one edit away. */
public final class EditSearch {
  /** A total order, so that the result does not depend on which thread comes first. */
  private static final BinaryOperator<Edit> WORSE =
      BinaryOperator.minBy(
          Comparator.<Edit>comparingInt(edit -> -edit.size())
              .thenComparingInt(Edit::position)
              .thenComparingInt(Edit::symbol));

  private final Problem problem;
  private final int[] symbols;
  private final int[] alphabet;
  private final Deadline deadline;
  private final SolveOptions each;
  private final Map<Kind, Edit> worst = new ConcurrentHashMap<>();
  private final Set<String> notices = new ConcurrentSkipListSet<>();
  private final AtomicReference<@Nullable StopReason> stop = new AtomicReference<>();

  private record Result(
      OptionalInt size,
      Map<Kind, Edit> edits,
      Optional<StopReason> stopReason,
      List<String> notices)
      implements Sensitivity {
    @Override
    public Optional<Edit> worst(Kind kind) {
      return Optional.ofNullable(edits.get(kind));
    }
  }

  private EditSearch(Problem problem, boolean hasNewSymbol, SolveOptions options) {
    this.problem = problem;
    symbols = problem.text().toArray();
    int[] own = IntSets.sortedDistinct(symbols.clone());
    alphabet =
        hasNewSymbol
            ? IntStream.concat(Arrays.stream(own), IntStream.of(newSymbol(own))).toArray()
            : own;
    deadline = new Deadline(options.timeLimit());
    BooleanSupplier outer = Cancellation.current();
    SolveOptions engine =
        SolveOptions.defaults()
            .withBackend(options.backend())
            .withModel(options.model())
            .withSeed(options.seed())
            .withThreads(1)
            .withCancellation(
                () ->
                    stop.get() != null
                        || deadline.isPast()
                        || options.cancellation().getAsBoolean()
                        || outer.getAsBoolean());
    for (Map.Entry<String, String> setting : options.backendSettings().entrySet()) {
      engine = engine.withBackendSetting(setting.getKey(), setting.getValue());
    }
    each = engine;
  }

  public static Sensitivity of(Problem problem, boolean hasNewSymbol, SolveOptions options) {
    check(problem, hasNewSymbol);
    EditSearch search = new EditSearch(problem, hasNewSymbol, options);
    Workers workers = Workers.upTo(options.threads());
    // The searches look for a stop themselves, and the edits so far are kept.
    return Cancellation.under(() -> false, () -> search.run(workers));
  }

  private static void check(Problem problem, boolean hasNewSymbol) {
    Text text = problem.text();
    if (text.length() > Sensitivity.MAX_LENGTH) {
      throw new InputException(
          "the text has %s symbols; the limit for sensitivity, which solves every edit, is %s"
              .formatted(text.length(), Sensitivity.MAX_LENGTH));
    }
    if (text.recordCount() > 1) {
      throw new InputException(
          "sensitivity is for one text, not a collection of " + text.recordCount() + " records");
    }
    if (problem.included().length + problem.excluded().length > 0 || problem.atMost().isPresent()) {
      throw new InputException("sensitivity is for a problem with no conditions");
    }
    if (hasNewSymbol && problem.isAboutDna()) {
      throw new InputException("a new symbol is no base, so it cannot go with a variant for DNA");
    }
  }

  /** Any would do. After "ab" a reader expects c, and after the numbers 0 and 1 a 2. */
  private static int newSymbol(int[] ascending) {
    int largest = ascending.length == 0 ? 'a' - 1 : ascending[ascending.length - 1];
    if (largest < ' ' || (largest < 'z' && Character.isLetterOrDigit(largest + 1))) {
      return largest + 1;
    }
    int symbol = 'a';
    while (Arrays.binarySearch(ascending, symbol) >= 0) {
      symbol++;
    }
    return symbol;
  }

  private Sensitivity run(Workers workers) {
    OptionalInt size = minimumOf(problem.text());
    workers.forEach(symbols.length + 1, this::tryEditsAt);
    return new Result(
        size, Map.copyOf(worst), Optional.ofNullable(stop.get()), List.copyOf(notices));
  }

  /** Within a run of one symbol, the first place stands for all at which to add or drop it. */
  private void tryEditsAt(int position) {
    boolean isInside = position < symbols.length;
    int before = position == 0 ? -1 : symbols[position - 1];
    if (isInside && symbols[position] != before) {
      tryEdit(Kind.DELETION, position, symbols[position]);
    }
    for (int symbol : alphabet) {
      if (isInside && symbol != symbols[position]) {
        tryEdit(Kind.SUBSTITUTION, position, symbol);
      }
      if (symbol != before) {
        tryEdit(Kind.INSERTION, position, symbol);
      }
    }
  }

  private void tryEdit(Kind kind, int position, int symbol) {
    if (stop.get() != null) {
      return;
    }
    int added = kind == Kind.DELETION ? 0 : 1;
    int rest = kind == Kind.INSERTION ? position : position + 1;
    int[] edited = Arrays.copyOf(symbols, position + added + symbols.length - rest);
    Arrays.fill(edited, position, position + added, symbol);
    System.arraycopy(symbols, rest, edited, position + added, symbols.length - rest);
    Text text = Text.of(edited);
    minimumOf(text)
        .ifPresent(size -> worst.merge(kind, new Edit(position, symbol, text, size), WORSE));
  }

  /** Returns nothing, and ends the whole search, unless it is proved. */
  private OptionalInt minimumOf(Text text) {
    StopReason reason = StopReason.CANCELLED;
    if (!each.cancellation().getAsBoolean()) {
      Solution solution = Solver.solve(sameVariantOf(text), each, null);
      notices.addAll(solution.notices());
      if (solution.status() == Status.OPTIMAL) {
        return OptionalInt.of(solution.size());
      }
      reason = solution.stopReason().orElse(reason);
    }
    stop.compareAndSet(null, deadline.isPast() ? StopReason.TIME_LIMIT : reason);
    return OptionalInt.empty();
  }

  private Problem sameVariantOf(Text text) {
    Problem edited =
        Problem.of(text)
            .withCircular(problem.isCircular())
            .withAcgt(problem.isAcgt())
            .withBothStrands(problem.isBothStrands());
    if (problem.k().isEmpty()) {
      return edited;
    }
    int k = problem.k().getAsInt();
    return problem.isSharp() ? edited.withSharpK(k) : edited.withK(k);
  }
}
