package org.nonstat.functionals.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.functionals.Estimate;
import org.nonstat.functionals.Sensitivity;

/** What the reader is told of a stress test. */
record StressWording(Wording wording, Sensitivity found, List<CurveView> curves) {
    private static final int MOST_RANGES = 4;
    private static final Variable FACTOR = Variable.of("What changes", Quantity.TEXT, "The one thing that is varied.");

    private record Point(CurveView view, int index) {
        Estimate estimate() {
            return view.curve().estimates().get(index);
        }
    }

    void addTo(Result.Builder result) {
        Estimate base = found.unstressed();
        boolean relative = base.mean() > 0;
        Table points = points();
        wording.summarise(base, result);
        result.summary(
                        "sensitivity",
                        Variable.of(
                                "Sensitivity to the variance",
                                Quantity.NUMBER,
                                relative
                                        ? "By how many percent of itself the mean changes if the variance is 1% higher."
                                        : "A hundred times the change of the mean if the variance is 1% higher."),
                        relative ? found.elasticity() : found.toVariance())
                .summary(
                        "sensitivityKind",
                        Variable.of(
                                "Kind of sensitivity",
                                Quantity.TEXT,
                                "It is relative to the mean if that is above 0, else plain."),
                        relative ? "relative" : "plain")
                .table(points)
                .table(breakEvens());

        List<CurveView> strongest = curves.stream()
                .sorted(Comparator.comparingDouble(view -> view.lowest() - view.highest()))
                .toList();
        result.headline(
                        wording.trades() && base.mean() <= 2 * base.meanError()
                                ? Result.Tone.CAUTION
                                : Result.Tone.NEUTRAL,
                        headline(strongest.get(0)))
                .keyFigure(Figure.of(
                                Variable.of(
                                        "Unstressed mean",
                                        wording.quantity(),
                                        "The mean on the futures as forecast, with your costs. What --set varies is at its lowest."),
                                base.mean())
                        .withNote("simulation error: " + wording.spread().spell(base.meanError())));
        strongest.stream().limit(MOST_RANGES).map(this::range).forEach(result::keyFigure);
        curves.forEach(
                view -> result.section(curves.size() == 1 ? view.section().with(points) : view.section()));
        if (wording.trades()) {
            wording.warn(isIdle(), false, result);
        }
    }

    private boolean isIdle() {
        return curves.stream()
                .flatMap(view -> view.curve().estimates().stream())
                .allMatch(estimate -> estimate.mean() == 0 && estimate.deviation() == 0);
    }

    private String headline(CurveView strongest) {
        if (wording.trades() && isIdle()) {
            return wording.name() + " never trades on the simulated futures, so no stress changes its result.";
        }
        String start = wording.averages(found.unstressed().mean()) + " on the simulated futures";
        if (strongest.curve().values().size() == 1) {
            return start + ", and " + wording.spell(strongest.lowest()) + " with the " + strongest.name() + " at "
                    + strongest.value(0) + ".";
        }
        return start + "; in the range" + (curves.size() > 1 ? "s" : "") + " tried, the " + strongest.name()
                + " moves that" + (curves.size() > 1 ? " most," : "") + " between " + wording.spell(strongest.lowest())
                + " and " + wording.spell(strongest.highest()) + ".";
    }

    private Figure range(CurveView view) {
        Variable variable = Variable.of(
                "Mean as the " + view.name() + " varies",
                wording.quantity(),
                "The lowest and the highest mean that were found.");
        Figure figure = view.lowest() == view.highest()
                ? Figure.of(variable, view.lowest())
                : Figure.range(variable, view.lowest(), view.highest());
        return view.breakEven()
                .filter(value -> wording.trades())
                .map(value -> figure.withNote("breaks even at " + value))
                .orElse(figure);
    }

    private Table points() {
        List<Point> points = curves.stream()
                .flatMap(
                        view -> IntStream.range(0, view.curve().values().size()).mapToObj(k -> new Point(view, k)))
                .toList();
        return Table.of("stress", points)
                .title("Every stress that was tried")
                .column("factor", FACTOR, point -> point.view().curve().factor().name())
                .spelt(point -> point.view().title())
                .column(
                        "value",
                        Variable.of("Set to", Quantity.NUMBER, "The value that it is given."),
                        point -> point.view().curve().values().get(point.index()))
                .spelt(point -> point.view().value(point.index()))
                .column("mean", wording.mean(), point -> point.estimate().mean())
                .column("error", wording.meanError(), point -> point.estimate().meanError())
                .column(
                        "deviation",
                        wording.deviation(),
                        point -> point.estimate().deviation())
                .detail()
                .column("ratio", wording.ratio(), point -> point.estimate().ratio())
                .build();
    }

    private Table breakEvens() {
        return Table.of("breakEven", curves)
                .title("Where the mean crosses zero")
                .column("factor", FACTOR, view -> view.curve().factor().name())
                .spelt(CurveView::title)
                .column(
                        "value",
                        Variable.of("Break-even", Quantity.NUMBER, "The lowest value at which the mean crosses 0."),
                        view -> view.curve().breakEven().orElse(Double.NaN))
                .spelt(view -> view.breakEven().orElse(view.curve().isNoise() ? "lost in noise" : "none in the range"))
                .build();
    }
}
