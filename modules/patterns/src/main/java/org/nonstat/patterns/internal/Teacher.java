package org.nonstat.patterns.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Distribution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Period;

/** Says which state each stretch of the user's series is in, in the ways that need no clustering. */
final class Teacher {
    static final Parameter<Marks> MARKS = Marks.parameter("marks", "For labels: named fragments.");
    static final Parameter<String> LABELS = Parameter.text(
            "labels",
            "COLUMN",
            "For labels: the column that names the state of each row. Default: 'state', or the first column of text.");
    static final Parameter<Double> THRESHOLD = Parameter.number(
                    "threshold",
                    "For trend: the rise of a window's regression line that is a trend, in deviations of a random walk as long.",
                    0,
                    100)
            .orElse("0.5");

    private final List<String> names = new ArrayList<>();

    List<String> names() {
        return names;
    }

    private int state(String given) {
        String name = Words.printable(given).strip();
        if (!names.contains(name) && names.add(name) && names.size() > Library.MOST_PATTERNS) {
            throw NonstatException.badData(
                    "there are more than the limit of " + Library.MOST_PATTERNS + " states",
                    "Name the column of states with --labels");
        }
        return names.indexOf(name);
    }

    List<Spell> byFile(Selection selection, Series codes) {
        return List.of(new Spell(
                state(selection
                        .dataset()
                        .name()
                        .replaceAll(".*[/\\\\](?=.)", "")
                        .replaceFirst("(?<=.)(\\.\\w+\\.gz|\\.[^.]*|/)$", "")),
                0,
                codes.size()));
    }

    List<Spell> byLabels(Selection selection, Series codes, Arguments arguments) {
        Dataset dataset = selection.dataset();
        Optional<Marks> marks = arguments
                .find(MARKS)
                .or(() -> arguments.has(LABELS) || dataset.events().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Marks.parse("annotations")));
        if (marks.isPresent()) {
            return marks.get().on(dataset, codes.timeline()).stream()
                    .filter(mark -> mark.to() > mark.from())
                    .map(mark ->
                            new Spell(state(mark.label().isBlank() ? "marked" : mark.label()), mark.from(), mark.to()))
                    .toList();
        }
        String wanted = arguments.find(LABELS).orElse("state");
        IntFunction<String> label = dataset.labels().stream()
                .filter(column -> column.name().equalsIgnoreCase(wanted))
                .findFirst()
                .<IntFunction<String>>map(column -> column::get)
                .or(() -> dataset.find(wanted)
                        .or(() -> arguments.has(LABELS) ? Optional.empty() : dataset.find("label"))
                        .map(column -> row -> Double.isNaN(column.get(row)) ? "" : Words.exact(column.get(row))))
                .or(() -> dataset.labels().stream()
                        .filter(column -> !arguments.has(LABELS))
                        .findFirst()
                        .map(column -> column::get))
                .orElseThrow(() -> NonstatException.badData(
                                "there is no column " + Words.quoted(wanted) + " to take the states from",
                                "Name one with --labels, or mark fragments with --marks")
                        .about(LABELS.name()));
        Map<String, Integer> known = new HashMap<>(Map.of("", -1, Library.TRANSITION, -1, Library.UNKNOWN, -1));
        return Spell.runs(
                        codes.size(),
                        i -> known.computeIfAbsent(
                                label.apply(codes.timeline().row(i)).strip(), this::state))
                .stream()
                .filter(spell -> spell.state() >= 0)
                .toList();
    }

    List<Spell> byTrend(Selection selection, Series codes, int window, Arguments arguments) {
        List.of("down", "sideways", "up").forEach(this::state);
        Series levels = selection.original();
        return adjacent(codes.size() / window, k -> k * window, k -> {
            int first = levels.timeline().indexAtRow(codes.timeline().row(k * window));
            SimpleRegression line = new SimpleRegression();
            double squares = 0;
            for (int t = first; t < first + window; t++) {
                line.addData(t, levels.get(t));
                squares += t == first ? 0 : Math.pow(levels.get(t) - levels.get(t - 1), 2);
            }
            double rise = line.getSlope() * window;
            return Math.abs(rise) <= arguments.get(THRESHOLD) * Math.sqrt(squares) ? 1 : rise > 0 ? 2 : 0;
        });
    }

    /** Days in equal groups, by their range as a share of the price if it is one. */
    List<Spell> byRange(Selection selection, Series codes, int states) {
        (states == 3
                        ? Stream.of("narrow", "usual", "wide")
                        : IntStream.rangeClosed(1, states).mapToObj(k -> "range" + k))
                .forEach(this::state);
        int[] bounds = Period.DAY.bounds(codes.timeline());
        Series levels = selection.original();
        double[] ranges = IntStream.range(1, bounds.length)
                .mapToDouble(day -> {
                    DoubleSummaryStatistics range = levels
                            .slice(
                                    levels.timeline()
                                            .indexAtRow(codes.timeline().row(bounds[day - 1])),
                                    levels.timeline()
                                                    .indexAtRow(codes.timeline().row(bounds[day] - 1))
                                            + 1)
                            .values()
                            .stream()
                            .summaryStatistics();
                    return (range.getMax() - range.getMin()) / (levels.role().isPrice() ? range.getAverage() : 1);
                })
                .toArray();
        Distribution law = Distribution.ofSample(Values.wrap(ranges));
        return adjacent(ranges.length, day -> bounds[day], day -> (int) (law.cdf(Math.nextDown(ranges[day])) * states));
    }

    private static List<Spell> adjacent(int count, IntUnaryOperator start, IntUnaryOperator state) {
        return Spell.joined(IntStream.range(0, count)
                .mapToObj(k -> new Spell(state.applyAsInt(k), start.applyAsInt(k), start.applyAsInt(k + 1)))
                .toList());
    }
}
