package org.nonstat.changepoints.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Stretch;
import org.openide.util.lookup.ServiceProvider;

/** Changes of level and spread in each chosen series. */
@ServiceProvider(service = Analysis.class, position = 600)
public final class ChangePointsAnalysis implements Analysis {
    private enum Scores {
        WILCOXON,
        MOOD,
        BOTH,
        POLYNOMIAL
    }

    private enum Rule {
        CALIBRATED,
        PUBLISHED
    }

    private static final int SERIES_SHOWN = 8;
    private static final Parameter<Scores> SCORE = Parameter.choice(
                    "score", "wilcoxon sees the level, mood the spread.", Scores.class)
            .orElse("both");
    private static final Parameter<double[]> COEFFICIENTS =
            Parameter.numbers("coefficients", "For polynomial: the four coefficients of u, u², u³ and u⁴.");
    private static final Parameter<Rule> RULE = Parameter.choice(
                    "rule", "published holds |Z| against 1.96, which finds a change in half of all noise.", Rule.class)
            .orElse("calibrated");
    private static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", "The chance of any false change in a series.", 1e-12, 1)
            .orElse("0.05");
    private static final Parameter<Integer> MOST =
            Parameter.integer("max-changes", "Stop at the strongest so many.", 0, Integer.MAX_VALUE);
    private static final Parameter<Marks> EVENTS =
            Marks.parameter("events", "Events, such as earthquakes, that changes may come before.");
    private static final Parameter<Length> LEAD =
            Parameter.length("lead", "How long before an event a change counts. Default: a twentieth of the series.");

    private record Point(Series series, Curves curves, int place) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("changepoints", "Find changes of level and spread by ranks")
                .withDetails(
                        "The default allows for the many splits tried, for ties and for autocorrelation, so \"no change\" is a usual answer. A steady trend is called a trend.")
                .withExample("samples/recording.csv --column A,C")
                .with(SCORE, COEFFICIENTS, RULE, ALPHA, MOST, EVENTS, LEAD);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Search.Settings settings = new Search.Settings(
                scores(arguments),
                arguments.get(ALPHA),
                arguments.get(RULE) == Rule.PUBLISHED,
                arguments.find(MOST).orElse(Integer.MAX_VALUE));
        List<Finding> all = context.map(
                "Searching for changes",
                input.count(),
                i -> Finding.of(i == 0 ? input.selection() : input.selection(i), settings, context));
        Result.Builder result = Result.builder();
        List<Finding.Found> changes =
                all.stream().flatMap(finding -> finding.changes().stream()).toList();
        addTables(result.summary("changes", changes.size()), all, changes);
        Precursors precursors = new Precursors();
        for (int i = 0; i < all.size(); i++) {
            Finding finding = all.get(i);
            Series series = finding.series();
            int[] events =
                    arguments
                            .find(EVENTS)
                            .map(marks -> marks.on(input.dataset(), series.timeline()))
                            .orElse(List.of())
                            .stream()
                            .mapToInt(Stretch::from)
                            .toArray();
            if (arguments.has(EVENTS)) {
                precursors.add(
                        finding,
                        events,
                        arguments.find(LEAD).orElse(Length.parse(Integer.toString(Math.max(1, series.size() / 20)))));
            }
            if (series.size() < 20) {
                result.warning(finding.title() + " has only " + Words.count(series.size(), "value")
                        + ", so ranks can show little.");
            }
            if (i < SERIES_SHOWN && series.size() > 1) {
                result.finding(finding.sentence())
                        .chart(finding.chart(Arrays.stream(events)
                                .mapToDouble(finding::position)
                                .toArray()))
                        .chart(finding.publishedChart());
            }
        }
        if (arguments.has(EVENTS)) {
            precursors.addTo(result);
        }
        if (settings.published()) {
            result.warning("The published rule finds a change in about half of all series that have none.");
        }
        return result.build();
    }

    private static List<Score> scores(Arguments arguments) {
        if (arguments.get(SCORE) != Scores.POLYNOMIAL && !(arguments.has(COEFFICIENTS) && !arguments.has(SCORE))) {
            return arguments.get(SCORE) == Scores.BOTH
                    ? List.of(Score.WILCOXON, Score.MOOD)
                    : List.of(arguments.get(SCORE) == Scores.MOOD ? Score.MOOD : Score.WILCOXON);
        }
        double[] g = arguments.find(COEFFICIENTS).orElse(new double[0]);
        if (g.length != 4 || Arrays.stream(g).allMatch(value -> value == 0)) {
            throw NonstatException.badUsage(
                            "a polynomial score needs four coefficients, not all 0",
                            "Give them as --coefficients 1,0,0,0")
                    .about(COEFFICIENTS.name());
        }
        return List.of(Score.polynomial(g[0], g[1], g[2], g[3]));
    }

    private static void addTables(Result.Builder result, List<Finding> all, List<Finding.Found> changes) {
        List<Point> peaks = all.stream()
                .flatMap(finding -> finding.curves().stream().map(curves -> new Point(finding.series(), curves, 0)))
                .toList();
        result.table(Table.of("changes", changes)
                        .column("series", found -> found.series().name())
                        .column("index", found -> found.row(found.scan().index()))
                        .column(
                                "time",
                                found -> found.series()
                                        .timeline()
                                        .timeText(found.scan().index()))
                        .column("statistic", found -> Math.abs(found.scan().z()))
                        .column("pValue", Finding.Found::pValue)
                        .column("kind", found -> found.scan().score().kind())
                        .column("direction", found -> found.scan().z() < 0 ? "up" : "down")
                        .column("earliest", found -> found.row(found.scan().earliest()))
                        .column("latest", found -> found.row(found.scan().latest()))
                        .build())
                .table(Table.of(
                                "segments",
                                all.stream()
                                        .flatMap(finding -> finding.segments().stream())
                                        .toList())
                        .column("series", segment -> segment.series().name())
                        .column("start", segment -> segment.series().timeline().row(segment.from()))
                        .column("end", segment -> segment.series().timeline().row(segment.to() - 1) + 1)
                        .column("median", Finding.Segment::median)
                        .column("trend", segment -> segment.trend() == 0 ? "none" : segment.trend() > 0 ? "up" : "down")
                        .build())
                .table(Table.of("scans", peaks)
                        .column("series", peak -> peak.series().name())
                        .column("score", peak -> peak.curves().scan().score().name())
                        .column(
                                "index",
                                peak -> peak.series()
                                        .timeline()
                                        .row(peak.curves().scan().index()))
                        .column("maxAbsZ", peak -> Math.abs(peak.curves().scan().z()))
                        .column("critical", peak -> peak.curves().critical())
                        .build())
                .table(Table.of(
                                "curves",
                                peaks.stream()
                                        .flatMap(peak -> IntStream.range(
                                                        0, peak.curves().indexes().length)
                                                .mapToObj(k -> new Point(peak.series(), peak.curves(), k)))
                                        .toList())
                        .column("series", point -> point.series().name())
                        .column("score", point -> point.curves().scan().score().name())
                        .column(
                                "index",
                                point -> point.series()
                                        .timeline()
                                        .row(point.curves().indexes()[point.place()]))
                        .column("z", point -> point.curves().z()[point.place()])
                        .column("raw", point -> point.curves().raw()[point.place()])
                        .column("normalised", point -> point.curves().normalised()[point.place()])
                        .build());
    }
}
