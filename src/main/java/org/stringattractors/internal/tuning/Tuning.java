package org.stringattractors.internal.tuning;

/**
 * Every heuristic of the solver, and every constant that trades one cost against another. None
 * bears on what is true, only on how soon it is known. Constants that lay out a data structure, and
 * limits on input, stay with their code.
 */
public final class Tuning {
  private Tuning() {}

  // ---- Sizes of work that suit threads and caches

  // Rows up to this length are short. More brings more columns, and leaves fewer rounds.
  public static final int SHORT_ROW = 32;
  // Items that repay a task of their own. Fewer balance the threads better.
  public static final int PART_SIZE = 1 << 17;
  // Items taken at a time. More overlap their cache misses, and then fall out of the cache.
  public static final int CACHE_BATCH = 1024;
  // Items looked at to tell what a text is like. More are surer, and slower.
  public static final int SAMPLE = 4096;
  // Occurrences of a row that a heuristic looks at. More seldom find anything new.
  public static final int FEW_OCCURRENCES = 32;
  // From this length on occurrences may overlap, and are worth the cost of joining.
  public static final int LONG_INTERVAL = 64;
  // A set of positions with more words leaves the cache, and repays a summary.
  public static final int LARGE_SET_WORDS = 1 << 17;
  // With a member in more than one word in so many, that summary would seldom spare a look.
  public static final int SPARSE_SET_SHARE = 6;
  // More blocks take more room, and fewer hold the end of a record.
  public static final int BLOCKS_PER_RECORD = 8;

  // ---- Sorting suffixes

  // A shorter text is sorted by induction before the other sorters have started.
  public static final int PARALLEL_SORT_FROM = 1 << 21;

  /** Sorts a repetitive text from its distinct phrases. */
  public static final Heuristic PHRASE_SORT = new Heuristic("phrase-sort");

  // A longer window cuts the text more evenly, and lengthens each phrase.
  public static final int PHRASE_WINDOW = 32;
  // The mean distance of cuts: the number of phrases against the length of each.
  public static final int PHRASE_SPACING = 48;
  // A smaller sample of windows says too little.
  public static final int FEWEST_WINDOWS = 100;
  // It may give up after this share of the text. Later is surer, and wastes more.
  public static final int PHRASE_FIRST_LOOK = 8;
  // With more phrases than one for so many symbols, prefixes are quicker.
  public static final int SYMBOLS_PER_PHRASE = 8;
  // So they are unless the text is this many times as long as its distinct phrases.
  public static final int LEAST_PHRASE_GAIN = 2;

  /** Sorts suffixes by their leading bits, on all threads, in place of induced sorting. */
  public static final Heuristic PREFIX_SORT = new Heuristic("prefix-sort");

  // More buckets are smaller, but dealing into them misses the cache more.
  public static final int BUCKET_BITS = 14;
  // Tasks are cut at prefixes of so many bits. More share the work better, in more buckets.
  public static final int SORT_TASK_BITS = 9;
  // Each thread counts all buckets, so past this wide symbols get fewer tasks.
  public static final int MOST_BUCKET_BITS = 20;
  // More tasks balance the threads better, and each has a cost of its own.
  public static final int SORT_TASKS = 64;
  // A bucket takes 30 bytes a suffix, so none may have more than one suffix in so many.
  public static final int LARGEST_BUCKET_SHARE = 4;
  // Past so many steps for each suffix, induced sorting is likely to be quicker.
  public static final int SORT_STEPS = 20;
  // Early buckets may be the hardest, and get this share of all steps in advance.
  public static final int SORT_ADVANCE_SHARE = 16;
  // Small buckets are sorted together up to this size. More fall out of the cache.
  public static final int SORT_BATCH = 2048;
  // Up to this size a tie is compared with a pivot, which costs no more than its next bits.
  public static final int SMALL_TIE = 6;
  // How much further than what is known a pivot is followed. More spares steps.
  public static final int PIVOT_REACH = 64;
  // Comparing this many symbols costs as much as one step.
  public static final int SYMBOLS_PER_SORT_STEP = 256;
  // Up to this many keys, insertion is quicker than another digit.
  public static final int INSERTION_SORT_UP_TO = 24;
  // Wider digits take fewer passes, but their counters fall out of the cache.
  public static final int WIDEST_DIGIT = 11;

  /** Sorts the inside of a repeat once, and copies that order to its other suffixes. */
  public static final Heuristic SUFFIX_LINKING = new Heuristic("suffix-linking");

  // A tie with fewer known symbols in all is quicker split than linked.
  public static final int SYMBOLS_WORTH_LINKING = 40;
  // Ranges fetched at once. More fall out of the cache again.
  public static final int LINKS_AHEAD = 64;

  // From this length on, LCP values in a byte each are worth reading more slowly,
  public static final int NARROW_LCP_FROM = 1 << 25;
  // if fewer than one in so many is too large for that.
  public static final int LARGE_LCP_SHARE = 4;

  // ---- Listing rows, and what they say of the text

  // More parts of the walk balance the threads better.
  public static final int WALK_PARTS_PER_THREAD = 2;
  // Each level of cuts between those parts takes a scan.
  public static final int WALK_LEVELS = 6;
  // A shorter range of suffixes with no row is quicker walked than skipped.
  public static final int WORTH_SKIPPING = 16;

  /** Leaves out the rows inside a long run, whose occurrences must overlap. */
  public static final Heuristic PERIODIC_ROWS = new Heuristic("periodic-rows");

  /** Keeps short rows that occur once in text order, and never lists them. */
  public static final Heuristic UNIQUE_ROWS = new Heuristic("unique-rows");

  // With fewer than one for so many symbols, listing them costs less than their table.
  public static final int SYMBOLS_PER_UNIQUE_ROW = 64;
  // With more symbols than this for each row, most positions have a copy.
  public static final int REPETITIVE_SYMBOLS_PER_ROW = 8;
  // A self-similar word has fewer rows. More would treat real collections as one.
  public static final int SELF_SIMILAR_ROWS = 2000;
  // It also has a row that is longer than this share of it.
  public static final int SELF_SIMILAR_SHARE = 64;

  /** Solves texts of up to 64 symbols in machine words, with no rounds. */
  public static final Heuristic WORD_SOLVER = new Heuristic("word-solver");

  // Past this many nodes the rounds are quicker.
  public static final int WORD_NODES = 20_000;

  // ---- Step 1: which rows a round solves

  // Occurrences that agree for so many more symbols are copies of one place, and not chance.
  public static final int SAME_PLACE = 6;
  // The first rows occur in so many places. More take fewer rounds, each of more rows.
  public static final int FIRST_PLACES = 2;

  /** Starts a very repetitive text with nearly all its short rows. */
  public static final Heuristic MANY_PLACES = new Heuristic("many-places");

  // Those of up to so many places. More block the rules,
  public static final int MOST_FIRST_PLACES = 32;
  // and only if the text has so many symbols for each position of a place. Fewer slow collections.
  public static final int SYMBOLS_PER_FIRST_ENTRY = 12;

  // Of a ring of long rows, so many pass through each position at first. More take fewer rounds.
  public static final int ROWS_IN_A_RING = 16;

  /** Starts with rare rows too that are not short, unless the text is repetitive. */
  public static final Heuristic RARE_LONG_ROWS = new Heuristic("rare-long-rows");

  // They occur at most so often. More bring the many copies of a collection,
  public static final int RARE_OCCURRENCES = 4;
  // and hold as many positions as so many short rows. More tie more rows together.
  public static final int RARE_COVER = 16;

  /** Starts a genome or prose with only the rows that the unique ones put at risk. */
  public static final Heuristic WINDOWS = new Heuristic("windows");

  // From this chance on a row is at risk. Less takes fewer rounds, each of more rows.
  public static final double LIKELY_MISS = 0.03;
  // The chance of a miss where no window tells. Three such places are a risk, and four not.
  public static final double CHANCE_IN_REPEAT = 0.35;

  /** Activates short rows of more places, unmissed, where rounds on all rows keep coming. */
  public static final Heuristic MORE_PLACES = new Heuristic("more-places");

  // It waits for so many of those after the first. Fewer burden inputs that would end anyway.
  public static final int CALLS_BEFORE_MORE_PLACES = 2;
  // Then the places double, so many times. Rows of more block the rules.
  public static final int PLACE_DOUBLINGS = 3;

  /** Activates only the rarest missed rows of a self-similar word. */
  public static final Heuristic RAREST_FIRST = new Heuristic("rarest-first");

  // So many, or one in so many. More take fewer rounds, each of far more columns.
  public static final int RAREST_ROWS = 8;
  // A word with fewer rows in all has one or two at each scale, and needs no such care.
  public static final int FEWEST_ROWS_FOR_RAREST = 80;
  // Long rows that a round activates, for each position. More take fewer rounds, of more columns.
  public static final double DEPTH_OF_NEW_ROWS = 0.5;
  // The same for those of a core.
  public static final double DEPTH_OF_CORES = 2;

  /**
   * Gives the room for long rows to missed ones that cross few groups, and not only to contested.
   */
  public static final Heuristic TIGHT_ROWS = new Heuristic("tight-rows");

  // A row that crosses so many is loose. More brings columns that raise no bound.
  public static final int GROUPS_IF_LOOSE = 3;

  /** Makes a row inactive again once it is met several times over. */
  public static final Heuristic SLACK_ROWS = new Heuristic("slack-rows");

  // Fewer times give smaller models, but more of the rows are missed and come back.
  public static final int SLACK_TIMES = 3;
  // A tree or graph lists this many entries in a round. More take fewer rounds,
  public static final int LEAST_LISTED_BATCH = 200_000;
  // or this many for each edge, which bounds the memory.
  public static final int LISTED_BATCH_PER_COLUMN = 16;

  /** Solves cores in place of all active rows, for as long as that pays. */
  public static final Heuristic CORES = new Heuristic("cores");

  // They may cost so many rounds on all rows with no gain. More suits slow, steady cores.
  public static final int CORE_PATIENCE = 1;
  // A gain is one part in so many of the gap.
  public static final int NOTICEABLE_SHARE = 8;

  // A step is the work of the sweep on one interval. It takes as long as scanning so many
  // positions, listing so many occurrences, and so on.
  public static final int POSITIONS_PER_STEP = 16;
  public static final int OCCURRENCES_PER_STEP = 16;
  public static final int CORE_OCCURRENCES_PER_STEP = 2;
  public static final int ENTRIES_PER_STEP = 20;
  public static final int WATCHES_PER_STEP = 2;
  // A round on all rows scans the positions so many times as often as one on a core.
  public static final int SCANS_OF_ALL = 2;

  // ---- Step 2: the kernel

  /** Takes only the first copy of each context as a column. */
  public static final Heuristic NOVEL_COLUMNS = new Heuristic("novel-columns");

  // The shortest context. A shorter one leaves fewer columns, for another scan.
  public static final int SMALLEST_RADIUS = 8;
  // From here on each tier of contexts is twice the last, which spares scans.
  public static final int COARSE_RADIUS = 16;
  // A needless column costs as much as scanning this many suffixes.
  public static final int SUFFIXES_PER_COLUMN = 300;
  // A tier that leaves more of the positions costs more than it saves.
  public static final int MOST_NOVEL_TENTHS = 7;
  // More slices of rows balance the threads better, and each has its counters in the sort.
  public static final int INTERVAL_SLICES = 32;
  // Fewer rows do not repay a slice.
  public static final int ROWS_PER_SLICE = 512;
  // Larger blocks of intervals take fewer counters, and leave more room unused.
  public static final int INTERVAL_BLOCK = 1 << 14;
  // More buckets of intervals are smaller, but dealing into them misses the cache.
  public static final int INTERVAL_BUCKET_BITS = 9;
  // Narrower buckets do not repay their counters.
  public static final int LEAST_BUCKET_WIDTH_BITS = 8;
  // More tasks balance the threads better, and each has its own buffer.
  public static final int INTERVAL_SORT_TASKS = 8;
  // Columns swept at a time. Fewer stay in cache, but know less of the rows further on.
  public static final int SWEEP_STRETCH = 1 << 15;
  // Intervals fetched at a time. More hold more rows that have gone since.
  public static final int SWEEP_BATCH = 256;
  // Room is made for intervals this long. More wastes memory, and less copies it.
  public static final int USUAL_INTERVAL = 5;
  // A longer line waits for a batch. More follows chains further, and examines lines more.
  public static final int SHORT_LINE = 48;
  // Fewer lines repay neither waking a thread nor looking for a cancellation.
  public static final int LINES_WORTH_THREADS = 4096;
  // The search for dominated lines can be quadratic. More of it leaves smaller kernels,
  public static final long FREE_COMPARISONS = 200_000_000;
  // and it gets this many more comparisons for each entry.
  public static final long COMPARISONS_PER_ENTRY = 40;
  // So many signatures in a row are read in the time of one comparison.
  public static final int SIGNATURES_PER_COMPARISON = 4;
  // A comparison that fails within this many items counts as one.
  public static final int SHORT_WALK = 64;
  // A later step counts as so many. More gives up sooner on lines that are nearly equal.
  public static final int WASTED_STEP_COST = 8;

  /** Searches a long list of signatures by the rarest bits that are sought. */
  public static final Heuristic SIGNATURE_SLICES = new Heuristic("signature-slices");

  // Slicing them costs about as much as so many searches without,
  public static final int SEARCHES_BEFORE_SLICES = 32;
  // and gains nothing on fewer than these.
  public static final int FEWEST_TO_SLICE = 256;

  /** Contracts chains of rows that have two columns. */
  public static final Heuristic FOLDING = new Heuristic("folding");

  // A fold may add this many entries. More leaves fewer rows, which are longer.
  public static final int FOLD_GROWTH = 8;
  // Passes go on while they fold one row in so many. More takes more, nearly idle passes.
  public static final int FOLD_WORTH_SHARE = 2000;

  // ---- Step 3: the components

  /** Goes on with the search of a component that turns up again. */
  public static final Heuristic KNOWN_COMPONENTS = new Heuristic("known-components");

  /** Gives a core more stages while its cover is no better than the attractor. */
  public static final Heuristic HARDER_CORES = new Heuristic("harder-cores");

  // So many more than all active rows get. More sticks with cores that are hard by chance.
  public static final int MORE_CORE_STAGES = 2;

  /** Looks for a cover as small as the last bound before it proves a new one. */
  public static final Heuristic KNOWN_BOUND = new Heuristic("known-bound");

  // That gets the work of so many first stages. More fails less often, and dearer.
  public static final int KNOWN_BOUND_EFFORT = 8;

  // A component this large gets all threads. Smaller ones keep them busier side by side.
  public static final int LARGE_ENTRIES = 10_000;
  // The work of a first stage. More solves more at once, and wastes more on early rounds,
  public static final long FIRST_WORK = 2_000_000;
  // as does this much more for each entry.
  public static final long FIRST_WORK_PER_ENTRY = 500;
  // Steps before the relaxation's first restart. Fewer give a first bound sooner.
  public static final int FIRST_EPOCH = 12;
  // Longer epochs converge further, and give a bound less often.
  public static final int LONGEST_EPOCH = 600;
  // A product of fewer entries does not repay waking a thread.
  public static final int ENTRIES_PER_PART = 100_000;
  // A step of a first-order dive gets this much work for each entry. More dives better.
  public static final long STEPS_PER_NODE = 400;
  // Its steps are quicker than those of local search, so it gets so many times the work.
  public static final int BRANCHING_SHARE = 3;
  // What the weights of a leaf cost. Less gives branching more of a stage.
  public static final long LEAF_WORK_PER_ENTRY = 4;
  // What the kernel of such a step costs. Less lets a dive go on for longer.
  public static final long KERNEL_WORK_PER_ENTRY = 30;

  // The simplex method also gets this much for each pair of rows. More is wasted on dense ones.
  public static final int ROOT_WORK = 30;
  // With so many columns for each row its pivots are dear, and it waits for the second stage.
  public static final int VERY_WIDE = 20;
  // The simplex method inverts its basis anew after so many pivots. More slow each pivot.
  public static final int UPDATES_PER_INVERSION = 30;
  // A column is tried out until it has been decided so often. More makes trees smaller,
  public static final int TRIALS_TO_RELY_ON = 4;
  // as do more pivots for a trial,
  public static final int PIVOTS_PER_TRIAL = 25;
  // and more candidates in a row that are no better. All three slow each node.
  public static final int IDLE_CANDIDATES = 10;

  /** Makes covers from the surest columns of the relaxation. */
  public static final Heuristic DIVING = new Heuristic("diving");

  /** Looks for smaller covers of a component by weighting its rows. */
  public static final Heuristic LOCAL_SEARCH = new Heuristic("local-search");

  // More samples find a cheaper column to drop, and make a step slower.
  public static final int REMOVAL_SAMPLES = 20;
  // What it costs to try a column, for each of its rows. Less gives this search more of a stage.
  public static final long WORK_PER_SWAP_ENTRY = 3;

  /** Starts that search afresh after a stage in vain, every other time with columns that rest. */
  public static final Heuristic FRESH_STARTS = new Heuristic("fresh-starts");

  // The steps for which a moved column rests. More escape more cycles, and miss good swaps.
  public static final int RESTING_STEPS = 2;

  /** Finds that search's best column by bit sets, where rows are few and dense. */
  public static final Heuristic ROW_MASKS = new Heuristic("row-masks");

  // With more rows, so many are uncovered that splitting the candidates seldom ends early.
  public static final int MOST_MASKED_ROWS = 500;
  // Rows with fewer columns are walked sooner than the candidates are split.
  public static final int LEAST_MASKED_SIZE = 500;
  // Splitting a word costs as much as this many entries.
  public static final int WORK_PER_MASK_WORD = 5;

  /** Sets a core-guided search beside branching, unless a certificate is wanted. */
  public static final Heuristic CORE_GUIDED = new Heuristic("core-guided");

  // Each core costs a pass over the matrix, so with more rows the relaxation is quicker.
  public static final int MOST_ROWS_FOR_CORES = 10_000;
  // With so few columns in a row it goes first. Longer rows make large cores.
  public static final int SPARSE_ROW = 5;
  // It gets so many times a stage's work then, and where nothing branches. More delays the simplex.
  public static final int LEADING_FACTOR = 4;
  // Once its bound is behind, it gets one part in so many. More seldom lets it catch up.
  public static final int LAGGING_SHARE = 8;
  // The work of an attempt's turn. More finishes more, and sticks longer with bad cores,
  public static final long FIRST_TURN = 10_000_000;
  // as does this much more for each entry,
  public static final int TURN_WORK_PER_ENTRY = 2000;
  // and one part in so many more for each further turn.
  public static final int TURN_GROWTH_SHARE = 5;
  // What it may cost to drop a variable from a core. More gives smaller cores, and later.
  public static final int CONFLICTS_TO_SHRINK = 30;
  // SAT4J decides every variable to find a model, so each of those also allows so many decisions.
  public static final int SAT4J_STEPS_PER_CONFLICT = 30;
  // The shortest run between restarts. Longer suits formulas that have a model.
  public static final int CONFLICTS_PER_RESTART = 100;
  // What is left of a variable's activity after a conflict. More remembers longer.
  public static final double ACTIVITY_DECAY = 0.92;
  // So many learnt clauses are kept. More prune more, and slow propagation,
  public static final int FIRST_LEARNT = 4000;
  // as do so many more after each clearing.
  public static final int MORE_LEARNT = 100;
  // A clause that spans one more level is kept for so many fewer conflicts.
  public static final int CONFLICTS_PER_GLUE = 500;

  /** Lets some attempts of that search count by blocks of the matrix. */
  public static final Heuristic ABSTRACT_CORES = new Heuristic("abstract-cores");

  // The second does, and then one in so many. More suits instances that have no blocks.
  public static final int ATTEMPTS_PER_ABSTRACTION = 4;

  /** Bounds a nearly integral component by groups, from a vertex of its relaxation. */
  public static final Heuristic GROUP_SEARCH = new Heuristic("group-search");

  // With fewer rows, branching alone is quicker.
  public static final int FEWEST_ROWS_FOR_GROUPS = 200;
  // With more, our simplex method is too slow and that of HiGHS takes over. Branching
  public static final int LARGE_ROWS = 2500;
  // then waits for this many stages.
  public static final int STAGES_OF_GROUPS_ALONE = 2;
  // Disjoint rows must show this much of the cover. Less makes the simplex code crawl.
  public static final double NEARLY_INTEGRAL = 0.6;
  // A later bound that shows this much will do too.
  public static final double NEARLY_CLOSED = 0.98;
  // What a pass is taken to cost. Less lets large components have more effort.
  public static final long GROUP_WORK_PER_ENTRY = 300;
  // A part with more of the rows would only repeat the work on the whole.
  public static final double SHRUNK_SHARE = 0.8;
  // A sparse program takes about one, and a dense one never ends.
  public static final int PIVOTS_PER_ROW = 8;
  // Demands are lowered by up to this, to choose among vertices. More can cost the bound.
  public static final double TILT = 1e-5;

  /** Shows the simplex code only the likely columns of a wide component. */
  public static final Heuristic COLUMN_GENERATION = new Heuristic("column-generation");

  // With fewer columns for each row, leaving some out saves less than it costs.
  public static final int WIDE_COLUMNS_PER_ROW = 3;
  // How long the first-order method looks for them. Longer spares pivots.
  public static final int ROUGH_EPOCHS = 7;
  // A column with more is likely. Less brings more columns, and fewer solves.
  public static final double LIKELY_AMOUNT = 0.02;

  /** Drops the rows without weight from a huge component before the simplex code sees it. */
  public static final Heuristic SCREENING = new Heuristic("screening");

  // On fewer rows the simplex code alone is as quick.
  public static final int FEWEST_ROWS_TO_SCREEN = 20_000;
  // The weights are good once their bounds are within one for so many rows. More is slower.
  public static final int ROWS_PER_DOUBT = 10_000;
  // Looking at them sooner would only cost time,
  public static final int FEWEST_SCREENING_EPOCHS = 6;
  // and waiting longer costs more than the simplex code.
  public static final int MOST_SCREENING_EPOCHS = 14;
  // A row with less weight goes. More leaves smaller parts, and can lower the bound.
  public static final double LEAST_WEIGHT = 0.02;
  // A column with more counts as whole. Less leaves less to search, and can cost a position.
  public static final double WHOLE_AMOUNT = 0.7;
  // With less of a cover in whole columns, only a vertex leads to a good one.
  public static final double LEAST_WHOLE_SHARE = 0.1;
  // Parts are solved together up to this size, since each call has a cost of its own.
  public static final int ROWS_PER_SIMPLEX_CALL = 4000;

  // ---- Step 5: the cover

  /** Trades as few positions of the last attractor as the new cover allows. */
  public static final Heuristic RECOMBINATION = new Heuristic("recombination");

  // Periodic text has quadratically many occurrences, so past this a linear way takes over.
  public static final int PROBES_PER_SUFFIX = 4;
  // Missed rows put in text order at a time. More share positions better, and take longer.
  public static final int REPAIR_BATCH = 1 << 18;
  // How often the repair of a tree or graph drops needless edges. Later tries gain little.
  public static final int GREEDY_EXCHANGES = 4;

  /** Brings the cover of a core into the attractor, where chains alone have failed. */
  public static final Heuristic TRADES = new Heuristic("trades");

  // A large core waits for so many stalls. Fewer start more chains that fail.
  public static final int STALLS_BEFORE_TRADES = 2;
  // One that costs this share of a round's scans does not wait.
  public static final int TINY_CORE_SHARE = 8;

  // ---- Step 6: ejection chains

  /** Removes positions that the bound does not pay for, by moving others. */
  public static final Heuristic EJECTION = new Heuristic("ejection");

  // A chain first has so many moves. More remove more, and waste more where none can go.
  public static final int FIRST_MOVES = 64;
  // The chains of a round share the work of so many rounds on all rows. Most use little of theirs.
  public static final int CHAIN_ALLOWANCE = 3;
  // No chain does more than this, and one more for each symbol.
  public static final long MOST_CHAIN_WORK = 10_000_000;
  // Each has so many moves, however many share it.
  public static final int FEWEST_MOVES = 8;
  // It gives up when a row has called so often. More finds more, and larger cores.
  public static final int FIRST_CALLS = 3;
  // After each stall it has four times the moves and two more calls, so many times.
  public static final int HIGHEST_LEVEL = 4;
  // Occurrences that a call looks at. More find better moves, and slow each call,
  public static final int OCCURRENCES_SEEN = 8;
  // as do more groups in each,
  public static final int GROUPS_SEEN = 64;
  // and more rows of a group that may reach into it.
  public static final int OVERLAPPING_ROWS = 4;
  // A frequent row may call up to so many times as often.
  public static final int MOST_LOOKS = 4;
  // Looks that go on confirming that a row has one position, on average. Fewer miss more.
  public static final int PROBES_TO_CONFIRM = 4;

  /** Has the chains of every other round look ahead along the unique rows. */
  public static final Heuristic WAKES = new Heuristic("wakes");

  // So many drawn positions count as one lost row. Fewer shun slides that would do no harm.
  public static final int DRAWN_PER_ROW = 4;
  // It looks no further, and a blocked wake counts as twice this. More slows each move.
  public static final int LONGEST_WAKE = 64;

  /** Lets the last few chains go past those limits. */
  public static final Heuristic PATIENT_CHAINS = new Heuristic("patient-chains");

  // They share this much for each level. More is wasted on positions that must stay.
  public static final long CHAIN_PATIENCE = 500_000;

  // ---- Dense models

  /** Leaves the rounds for the marker graph, where k is small and nothing shrinks. */
  public static final Heuristic DENSE_SEARCH = new Heuristic("dense-search");

  // On a smaller component, a search that keeps all gains makes more of its time.
  public static final int DENSE_ENTRIES = 300_000;
  // Disjoint rows show less of a dense component's cover. More takes some that groups solve.
  public static final double FAR_FROM_INTEGRAL = 0.7;

  /** Tells a dense model from the first round, which spares its huge kernel. */
  public static final Heuristic EARLY_DENSITY = new Heuristic("early-density");

  // With fewer columns the kernel is made in a moment, and shows the truth.
  public static final int DENSE_COLUMNS = 1_000_000;
  // Text with words or copies in it has fewer candidates than this share of its positions.
  public static final double DENSE_CANDIDATE_SHARE = 0.9;
  // With fewer missed rows for each position, the rounds are likely to finish.
  public static final int DENSE_MISSED_PER_POSITION = 2;
  // The first stage. Less gives a first answer sooner.
  public static final long FIRST_DENSE_WORK = 1 << 19;
  // Stages double up to this. More lets the threads wait less, and shows progress later.
  public static final long MOST_DENSE_WORK = 1 << 24;
  // It goes back to the rounds after gaining nothing for so many times its useful work.
  public static final int DENSE_PATIENCE = 2;
  // Makes a stage of the bound take as long as one of the cover.
  public static final int POSITIONS_PER_DENSE_WORK = 10;
  // Does the same from the side of the cover.
  public static final int WORK_OF_A_SWAP = 60;
  // More samples find a cheaper position to drop, and make a step slower.
  public static final int DENSE_REMOVAL_SAMPLES = 1000;
  // The same for the occurrences of the row that a step meets.
  public static final int DENSE_OCCURRENCES = 256;
  // The first weight of a row that occurs once. More makes the search forget it later.
  public static final int RAREST_WEIGHT = 100_000;

  // ---- Around the search

  // How often the caller's thread looks. More often shows progress sooner, and costs more.
  public static final long POLL_MILLIS = 50;
  // A look for a better attractor is followed by so long a pause. Less slows the search.
  public static final int FEED_PAUSE_FACTOR = 4;
  // After a backend, our own proof gets one part in so many of a time limit,
  public static final int PROOF_SHARE = 5;
  // and with no limit this much effort. More completes more certificates.
  public static final int PROOF_EFFORT = 4;
  // More threads check a bound sooner, each with a bit a position.
  public static final int BOUND_CHECK_PARTS = 4;
}
