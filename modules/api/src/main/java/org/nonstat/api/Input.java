package org.nonstat.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The user's data for one run. Files are read when first asked for, and the common options are applied here. */
public final class Input {
    private static final Parameter<String> COLUMN = Parameter.columns(
                    "column", "The series, by name or by number from 1.")
            .withTitle("Series")
            .inGroup("Series");
    private static final Parameter<Position> FROM = Parameter.of(
                    "from", "PLACE", "Where to begin: an index from 0, a time, or a duration.", Position::parse)
            .withQuantity(Quantity.PLACE)
            .inGroup("Series")
            .whenEmpty("Start");
    private static final Parameter<Position> TO = Parameter.of(
                    "to", "PLACE", "Where to end, excluded.", Position::parse)
            .withQuantity(Quantity.PLACE)
            .inGroup("Series")
            .whenEmpty("End");
    private static final Parameter<Transform> TRANSFORM = Parameter.extension(
                    "transform",
                    "What to analyse. Default: log-return for prices in an analysis of increments, else none.",
                    Transform.class)
            .inGroup("Series");

    static final List<Parameter<?>> PARAMETERS = List.of(COLUMN, FROM, TO, TRANSFORM);

    private final Supplier<List<Dataset>> reader;
    private final Consumer<Consumer<Dataset>> follower;
    private final Intake intake;
    private final Arguments arguments;
    private final SortedMap<Integer, Integer> missing = new ConcurrentSkipListMap<>();
    private final Set<String> transformsUsed = ConcurrentHashMap.newKeySet();
    private @Nullable List<Dataset> datasets;
    private @Nullable List<Chosen> chosen;
    private @Nullable Selection only;

    private record Chosen(Dataset dataset, Series series) {}

    Input(Supplier<List<Dataset>> reader, Consumer<Consumer<Dataset>> follower, Intake intake, Arguments arguments) {
        this.follower = follower;
        this.reader = reader;
        this.intake = intake;
        this.arguments = arguments;
    }

    /** Returns the first file, whole. */
    public Dataset dataset() {
        return datasets().get(0);
    }

    /** Returns all the files, whole. */
    public synchronized List<Dataset> datasets() {
        if (datasets == null) {
            datasets = reader.get();
        }
        return datasets;
    }

    /** Returns the number of series chosen. */
    public int count() {
        return chosen().size();
    }

    /** Returns the series of an analysis that takes one; otherwise the first. */
    public synchronized Selection selection() {
        if (only == null) {
            only = selection(0);
        }
        return only;
    }

    /** Prepares one of the chosen series. It is not kept, so that many channels need not fit in memory together. */
    public Selection selection(int index) {
        return counted(index, select(index, this::transformOf));
    }

    /**
     * Prepares one of the chosen series with no transform, for an analysis that {@link Selection#with chooses its own}. That
     * analysis records the column and the transform as its parameters.
     */
    public Selection untransformed(int index) {
        return counted(index, select(index, series -> new NoTransform()));
    }

    private Selection counted(int index, Selection selection) {
        if (selection.missing() > 0) {
            missing.put(index, selection.missing());
        }
        return selection;
    }

    /**
     * Prepares one of the chosen series for a table: missing values stay in place, so that it lines up with the others.
     * A transformed series is named by its {@link Selection#title}.
     */
    public Series aligned(int index) {
        return select(index, this::transformOf).aligned();
    }

    /**
     * Follows the first file as it grows, in place of reading it. The chosen series are prepared as usual, and their new
     * values are passed on as they come, in the same order each time. Nothing is kept. The other methods then see the
     * first rows alone. It returns at the end of a stream; a file is followed until the run is cancelled.
     */
    public void follow(Consumer<List<Series>> arrivals) {
        if (arguments.has(FROM) || arguments.has(TO)) {
            throw NonstatException.badUsage("--from and --to do not apply to a stream", "Leave them out")
                    .about(FROM.name());
        }
        List<Feed> feeds = new ArrayList<>();
        follower.accept(rows -> {
            if (feeds.isEmpty()) {
                synchronized (this) {
                    datasets = List.of(rows);
                }
                chosen().forEach(one -> feeds.add(new Feed(one.series(), transformOf(one.series()))));
            }
            arrivals.accept(feeds.stream().map(feed -> feed.next(rows)).toList());
        });
    }

    private Transform transformOf(Series series) {
        boolean returns = intake.increments() && series.role().isPrice();
        Transform transform = arguments
                .find(TRANSFORM)
                .or(() -> returns ? Extensions.find(Transform.class, "log-return") : Optional.empty())
                .orElse(new NoTransform());
        transformsUsed.add(transform.id());
        return transform;
    }

    private Selection select(int index, Function<Series, Transform> transforms) {
        Chosen one = chosen().get(index);
        Series whole = one.series();
        int from = index(FROM, whole).orElse(0);
        int to = index(TO, whole).orElse(whole.size());
        if (from >= to && (arguments.has(FROM) || arguments.has(TO))) {
            throw emptyRange(whole);
        }
        return new Selection(
                one.dataset(), whole.slice(from, to), whole.slice(to, whole.size()), transforms.apply(whole));
    }

    private Optional<Integer> index(Parameter<Position> end, Series whole) {
        try {
            return arguments.find(end).map(place -> place.on(whole.timeline()));
        } catch (NonstatException e) {
            throw e.about(end.name());
        }
    }

    private static NonstatException emptyRange(Series whole) {
        Timeline timeline = whole.timeline();
        String times = timeline.clock() == Clock.NONE || whole.size() == 0
                ? ""
                : ", from " + Quantity.placeOn(timeline).spell(timeline.row(0), timeline.row(whole.size() - 1));
        return NonstatException.badData(
                        "--from and --to leave no value of " + whole.name(),
                        "It has " + Words.count(whole.size(), "value") + times)
                .about(FROM.name());
    }

    private synchronized List<Chosen> chosen() {
        if (chosen == null) {
            chosen = datasets().stream()
                    .flatMap(dataset -> choose(dataset).stream().map(series -> new Chosen(dataset, series)))
                    .toList();
        }
        return chosen;
    }

    private List<Series> choose(Dataset dataset) {
        if (!arguments.has(COLUMN)) {
            boolean signals = intake.takesAllSignals(arguments);
            if (signals || intake.scope() == Intake.Scope.CHANNELS) {
                return dataset.series().stream()
                        .filter(series -> (series.role() != Series.Role.ROW_NUMBER && !(signals && series.isMarker()))
                                || series.name().equals(dataset.main().name()))
                        .toList();
            }
            return intake.scope() == Intake.Scope.ALL ? dataset.series() : List.of(dataset.main());
        }
        String names = arguments.get(COLUMN);
        // A name may itself hold a comma.
        List<Series> found = dataset.find(names)
                .map(List::of)
                .orElseGet(() ->
                        Arrays.stream(names.split(",", -1)).map(dataset::series).toList());
        if (found.size() > 1 && intake.scope() == Intake.Scope.ONE) {
            throw NonstatException.badUsage(
                            "this analysis takes one series, and --column names " + found.size(), "Name one")
                    .about(COLUMN.name());
        }
        return found;
    }

    /** Adds what reading and preparing had to say, and the choices that were made for the user. */
    synchronized void describe(Result.Builder result) {
        if (datasets != null) {
            for (Dataset dataset : datasets) {
                String file = datasets.size() > 1 ? dataset.name() + ": " : "";
                dataset.warnings().forEach(warning -> result.warning(file + warning));
            }
        }
        if (missing.size() == 1) {
            result.warning(
                    Result.Severity.NOTE,
                    "Left out " + Words.count(missing.values().iterator().next(), "missing value") + " of "
                            + chosen().get(missing.firstKey()).series().name() + ".");
        } else if (!missing.isEmpty()) {
            result.warning(
                    Result.Severity.NOTE,
                    "Left out "
                            + Words.count(
                                    missing.values().stream()
                                            .mapToLong(count -> count)
                                            .sum(),
                                    "missing value") + " of "
                            + missing.size() + " series; 'nonstat info' counts them for each.");
        }
        if (only != null && count() == 1 && intake.scope().compareTo(Intake.Scope.CHOSEN) <= 0) {
            result.parameter(COLUMN.name(), only.original().name());
        }
        if (transformsUsed.size() == 1) {
            result.parameter(TRANSFORM.name(), transformsUsed.iterator().next());
        }
    }
}
