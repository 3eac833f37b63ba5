package org.nonstat.patterns.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.LibraryWriter;
import org.openide.util.lookup.ServiceProvider;

/** Makes a library of patterns from the user's series or texts. */
@ServiceProvider(service = Analysis.class, position = 500)
public final class LearnAnalysis implements Analysis {
    private enum By {
        CLUSTER,
        TREND,
        LABELS,
        FILE,
        RANGE
    }

    private static final Parameter<Length> WINDOW =
            Parameter.length("window", "The values in a window. Default: 1,000, or a fiftieth of a short series.");
    private static final Parameter<Integer> STATES = Parameter.of(
                    "states",
                    "K|auto",
                    "The number of states, for cluster and range.",
                    text -> text.equals("auto")
                            ? 0
                            : Parameter.integer("states", "", 1, Library.MOST_PATTERNS)
                                    .parse(text))
            .orElse("auto");
    private static final Parameter<By> BY = Parameter.choice(
            "by",
            "What makes windows alike: clustering, the slope of the series, your labels, their file, or the range of their day. Default: labels with --marks, else cluster.",
            By.class);
    private static final Parameter<Boolean> SCALE =
            Parameter.flag("scale", "Divide each value by the recent deviation, so that only the shape counts.");
    private static final Parameter<Boolean> KEEP_OUTLIERS =
            Parameter.flag("keep-outliers", "Keep the windows that are far from their pattern.");
    private static final Parameter<Integer> GRAM = Parameter.integer(
            "gram", "For texts: count runs of this many letters. Default: 1.", 1, Letters.LONGEST_GRAM);
    private static final Parameter<Boolean> SORTED =
            Parameter.flag("sorted", "For texts: sort the frequencies, as for an unknown script.");
    private static final Parameter<Boolean> NO_VOWELS = Parameter.flag("no-vowels", "For texts: leave out the vowels.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("learn", "Learn a library of states from series or texts")
                .withDetails(
                        "A pattern is the mean distribution of like windows. The library also holds how often each state occurs, how long it lasts and which follows it; --out saves it.")
                .withExample("samples/prices.csv --window 200 --states 3 --out library.json")
                .with(
                        WINDOW,
                        STATES,
                        BY,
                        Teacher.MARKS,
                        Teacher.LABELS,
                        Teacher.THRESHOLD,
                        SCALE,
                        KEEP_OUTLIERS,
                        GRAM,
                        SORTED,
                        NO_VOWELS);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements().fromSeveralFiles();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        List<Selection> selections = selections(input);
        List<Series> all = selections.stream().map(Selection::series).toList();
        boolean text = all.stream().anyMatch(series -> series.role() == Series.Role.LETTER);
        int window = Math.max(
                2,
                arguments
                        .find(WINDOW)
                        .map(length -> length.on(all.get(0).timeline()))
                        .orElse((int) Math.max(
                                20,
                                Math.min(
                                        1000,
                                        all.stream().mapToLong(Series::size).sum() / 500 * 10))));
        Lesson lesson = new Lesson(
                selections,
                window,
                arguments.get(SCALE) && !text,
                text
                        ? Letters.of(
                                all, arguments.find(GRAM).orElse(1), !arguments.get(NO_VOWELS), arguments.get(SORTED))
                        : null);
        By by = arguments
                .find(BY)
                .orElse(arguments.has(Teacher.MARKS) || arguments.has(Teacher.LABELS) ? By.LABELS : By.CLUSTER);
        Result.Builder result =
                Result.builder().parameter(WINDOW.name(), window).parameter(BY.name(), Words.id(by));

        Teacher teacher = new Teacher();
        List<List<Spell>> taught = by == By.CLUSTER
                ? List.of()
                : IntStream.range(0, all.size())
                        .mapToObj(i -> teach(
                                teacher, by, selections.get(i), lesson.codes().get(i), window, arguments))
                        .toList();
        Map<String, int[]> members = by == By.CLUSTER
                ? cluster(lesson, window, arguments.get(STATES), context)
                : gather(lesson, teacher.names(), taught, result);
        List<String> names = List.copyOf(members.keySet());
        List<Group> whole = members.values().stream()
                .map(some -> Group.of(some, lesson.windows(), window))
                .toList();
        List<Group> groups = arguments.get(KEEP_OUTLIERS)
                ? whole
                : whole.stream()
                        .map(group -> group.purified(lesson.windows(), window))
                        .toList();
        Library patterns = lesson.library(names, groups);
        Library library = Switching.estimate(
                patterns,
                by == By.CLUSTER
                        ? lesson.codes().stream()
                                .flatMap(codes -> codes.pieces().stream())
                                .map(piece -> Switching.recognised(patterns, piece))
                                .toList()
                        : taught.stream()
                                .map(spells -> renumbered(spells, teacher.names(), names))
                                .toList());
        describe(result, library, whole, groups);
        return result.product(new LibraryWriter(library)).build();
    }

    private static List<Selection> selections(Input input) {
        List<Selection> selections = IntStream.range(0, input.count())
                .mapToObj(i -> input.selection(i).requireVariation())
                .toList();
        if (selections.stream()
                        .map(selection -> selection.transform().id())
                        .distinct()
                        .count()
                > 1) {
            throw NonstatException.badUsage(
                            "some of the series are prices and some are not", "Give one --transform for all")
                    .about("transform");
        }
        return selections;
    }

    /** Without the states that were left out. */
    private static List<Spell> renumbered(List<Spell> spells, List<String> taught, List<String> kept) {
        return Spell.joined(spells.stream()
                .map(spell -> new Spell(kept.indexOf(taught.get(spell.state())), spell.from(), spell.to()))
                .filter(spell -> spell.state() >= 0)
                .toList());
    }

    private static List<Spell> teach(
            Teacher teacher, By by, Selection selection, Series codes, int window, Arguments arguments) {
        return switch (by) {
            case TREND -> teacher.byTrend(selection, codes, window, arguments);
            case LABELS -> teacher.byLabels(selection, codes, arguments);
            case RANGE -> teacher.byRange(selection, codes, arguments.get(STATES) == 0 ? 3 : arguments.get(STATES));
            case FILE, CLUSTER -> teacher.byFile(selection, codes);
        };
    }

    private static Map<String, int[]> gather(
            Lesson lesson, List<String> names, List<List<Spell>> taught, Result.Builder result) {
        Map<String, int[]> members = new LinkedHashMap<>();
        for (String name : names) {
            int[] some = IntStream.range(0, taught.size())
                    .flatMap(i -> taught.get(i).stream()
                            .filter(spell -> names.get(spell.state()).equals(name))
                            .flatMapToInt(spell -> Arrays.stream(lesson.add(i, spell.from(), spell.to()))))
                    .toArray();
            if (some.length == 0) {
                result.warning("The state " + Words.quoted(name) + " never lasts a whole window, so it is left out.");
            } else {
                members.put(
                        name.equals(Library.UNKNOWN) || name.equals(Library.TRANSITION) ? name + " (given)" : name,
                        some);
            }
        }
        if (members.isEmpty()) {
            throw NonstatException.badData("no state lasts a whole window", "Give a shorter --window")
                    .about(WINDOW.name());
        }
        return members;
    }

    /** States are numbered from the calmest. */
    private static Map<String, int[]> cluster(Lesson lesson, int window, int states, Context context) {
        IntStream.range(0, lesson.codes().size())
                .forEach(i -> lesson.add(i, 0, lesson.codes().get(i).size()));
        if (lesson.windows().size() < Math.max(1, states)) {
            throw NonstatException.badData(
                            "the data hold " + Words.count(lesson.windows().size(), "window")
                                    + ", too few for the states",
                            "Give a shorter --window")
                    .about(WINDOW.name());
        }
        Clustering clustering = new Clustering(lesson.windows(), window, context);
        int[] found = states == 0 ? clustering.automatic() : clustering.into(states);
        Map<String, int[]> members = new LinkedHashMap<>();
        Arrays.stream(found)
                .distinct()
                .mapToObj(state -> IntStream.range(0, found.length)
                        .filter(k -> found[k] == state)
                        .toArray())
                .map(some ->
                        Map.entry(StatUtils.variance(lesson.sample(Group.of(some, lesson.windows(), window))), some))
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> members.put("state" + (members.size() + 1), entry.getValue()));
        return members;
    }

    private static void describe(Result.Builder result, Library library, List<Group> whole, List<Group> groups) {
        long pure = groups.stream().filter(Group::isPure).count();
        result.finding("The library has " + Words.count(library.size(), "state") + ": "
                        + String.join(", ", library.names()) + ".")
                .finding(
                        pure == groups.size()
                                ? "Every pattern is pure: its windows differ no more than sampling noise makes them."
                                : "Of these, " + (groups.size() - pure)
                                        + " vary more than independent values would, so their own levels are used to recognise them.")
                .summary("states", library.size())
                .table(Table.of("patterns", library.size())
                        .column("name", k -> library.get(k).name())
                        .column("windows", k -> groups.get(k).members().length)
                        .column(
                                "outliers",
                                k -> whole.get(k).members().length
                                        - groups.get(k).members().length)
                        .column("level", k -> groups.get(k).level())
                        .column("noise", k -> groups.get(k).noise())
                        .column("pure", k -> groups.get(k).isPure())
                        .column("probability", k -> library.get(k).probability())
                        .column(
                                "meanDwell",
                                k -> library.get(k)
                                        .dwell()
                                        .spread(1000)
                                        .average()
                                        .orElse(0))
                        .build());
        LibraryView.addTo(result, library);
    }
}
