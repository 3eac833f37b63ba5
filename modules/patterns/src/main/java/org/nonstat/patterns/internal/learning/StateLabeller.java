package org.nonstat.patterns.internal.learning;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nonstat.api.Clock;
import org.nonstat.api.Distribution;
import org.nonstat.api.Labels;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Spell;
import org.nonstat.transforms.Period;
import org.nonstat.transforms.Stretch;

/** Says which state each stretch of a series is in, in the ways that need no clustering, and numbers the states. */
public final class StateLabeller {
    private final List<String> names = new ArrayList<>();

    List<String> names() {
        return names;
    }

    private int state(String given) {
        String name = Words.printable(given).strip();
        if (!names.contains(name) && names.add(name) && names.size() > Library.MOST_PATTERNS) {
            throw NonstatException.badData(
                            "there are more than the limit of " + Library.MOST_PATTERNS + " states",
                            "Check that the labels name states, and not single rows")
                    .about("labels");
        }
        return names.indexOf(name);
    }

    public List<Spell> whole(Series codes, String name) {
        return List.of(new Spell(state(name), 0, codes.size()));
    }

    public List<Spell> byStretches(List<Stretch> marks, int size) {
        return MarkedStays.of(marks, size).stays().stream()
                .map(stay -> new Spell(state(stay.name()), stay.from(), stay.to()))
                .toList();
    }

    public List<Spell> byColumn(Series codes, Labels column) {
        if (codes.size() > 0 && codes.timeline().row(codes.size() - 1) >= column.size()) {
            throw NonstatException.badData(
                            "the column " + Words.quoted(column.name()) + " has " + Words.count(column.size(), "row")
                                    + ", fewer than " + codes.name(),
                            "Give a label for every row")
                    .about("labels");
        }
        Map<String, Integer> known = new HashMap<>(Map.of("", -1, Library.TRANSITION, -1, Library.UNKNOWN, -1));
        return Spell.runs(
                        codes.size(),
                        i -> known.computeIfAbsent(
                                column.get(codes.timeline().row(i)).strip(), this::state))
                .stream()
                .filter(spell -> spell.state() >= 0)
                .toList();
    }

    List<Spell> byTrend(Series levels, Series codes, int window, double threshold) {
        List.of("down", "sideways", "up").forEach(this::state);
        return adjacent(codes.size() / window, k -> k * window, k -> {
            int first = levels.timeline().indexAtRow(codes.timeline().row(k * window));
            SimpleRegression line = new SimpleRegression();
            double squares = 0;
            for (int t = first; t < first + window; t++) {
                line.addData(t, levels.get(t));
                squares += t == first ? 0 : Math.pow(levels.get(t) - levels.get(t - 1), 2);
            }
            double rise = line.getSlope() * window;
            return Math.abs(rise) <= threshold * Math.sqrt(squares) ? 1 : rise > 0 ? 2 : 0;
        });
    }

    /** Days in equal groups, by their range as a share of the price if it is one. */
    List<Spell> byRange(Series levels, Series codes, int states) {
        if (codes.timeline().clock() == Clock.NONE) {
            throw NonstatException.badUsage(
                            "the range of a day needs times, and " + levels.name() + " has none",
                            "Name the column of times, or give the sampling rate")
                    .about("time-column");
        }
        (states == 3
                        ? Stream.of("narrow", "usual", "wide")
                        : IntStream.rangeClosed(1, states).mapToObj(k -> "range" + k))
                .forEach(this::state);
        int[] bounds = Period.DAY.bounds(codes.timeline());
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
        Distribution all = Distribution.ofSample(Values.wrap(ranges));
        return adjacent(ranges.length, day -> bounds[day], day -> (int) (all.cdf(Math.nextDown(ranges[day])) * states));
    }

    private static List<Spell> adjacent(int count, IntUnaryOperator start, IntUnaryOperator state) {
        return Spell.joined(IntStream.range(0, count)
                .mapToObj(k -> new Spell(state.applyAsInt(k), start.applyAsInt(k), start.applyAsInt(k + 1)))
                .toList());
    }
}
