package org.nonstat.trajectories.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.trajectories.ErrorRatio;
import org.nonstat.trajectories.Evaluation;

/** An evaluation in sentences, figures, tables and charts. */
final class EvaluationView {
    private static final int STEADY_ORIGINS = 20;
    private static final Variable ORIGINS = Variable.of(
            "Past moments tried", Quantity.COUNT, "The moments from which a forecast was made with the past alone.");
    private static final Variable RATIO = Variable.of(
            "Error against no change",
            Quantity.NUMBER,
            "The forecast's error over that of assuming that the next window is like the last; below 1 it helps.");
    private static final Variable LOW =
            Variable.of("At least", Quantity.NUMBER, "The lower end of the ratio's 95% interval.");
    private static final Variable HIGH =
            Variable.of("At most", Quantity.NUMBER, "The upper end of the ratio's 95% interval.");

    private final Evaluation evaluation;

    EvaluationView(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    void addTo(Result.Builder result) {
        ErrorRatio ratio = evaluation.own().ratioToNaive();
        String error = "its error is " + Quantity.NUMBER.spell(ratio.value()) + " times that of assuming no change.";
        if (ratio.high() < 1) {
            result.headline(Result.Tone.GOOD, "The forecast helps on this series: " + error);
        } else if (ratio.low() > 1) {
            result.headline(Result.Tone.ALERT, "The forecast adds nothing on this series, and does harm: " + error);
        } else {
            result.headline(Result.Tone.CAUTION, "The forecast adds nothing that can be told from chance: " + error);
        }
        if (evaluation.origins() < STEADY_ORIGINS) {
            result.warning("With " + Words.count(evaluation.origins(), "past moment")
                    + " to try, these figures are rough. A shorter --window gives more.");
        }
        Section models = models();
        Figure figure = Figure.of(RATIO, ratio.value());
        result.keyFigure(Double.isNaN(ratio.low()) ? figure : figure.withNote(interval(ratio)))
                .keyFigure(Figure.of(ORIGINS, evaluation.origins()))
                .summary("origins", ORIGINS, evaluation.origins())
                .summary("ratioToNaive", RATIO, ratio.value())
                .table(models.tables().get(0))
                .section(models);
        if (evaluation.bundleOrigins() > 0) {
            addBundles(result);
        }
    }

    private static String interval(ErrorRatio ratio) {
        return "95% interval: " + Quantity.NUMBER.spell(ratio.low()) + " to " + Quantity.NUMBER.spell(ratio.high());
    }

    private Section models() {
        List<Evaluation.ModelScore> scores = evaluation.models();
        Table table = Table.of("models", scores)
                .title("Every model on the same past")
                .column(
                        "model",
                        Variable.of("Model", Quantity.TEXT, "The value of --model."),
                        score -> score.model().id())
                .column(
                        "meanDistance",
                        Variable.of(
                                "Mean error",
                                Quantity.NUMBER,
                                "The mean distance, from 0 to 1, between the forecast and the window that followed."),
                        Evaluation.ModelScore::meanDistance)
                .column("ratioToNaive", RATIO, score -> score.ratioToNaive().value())
                .column("low", LOW, score -> score.ratioToNaive().low())
                .column("high", HIGH, score -> score.ratioToNaive().high())
                .build();
        Evaluation.ModelScore best =
                Collections.min(scores, Comparator.comparingDouble(Evaluation.ModelScore::meanDistance));
        Values places = Values.computed(scores.size(), m -> m);
        return Section.titled("Which model forecasts best?")
                .with(
                        best.equals(evaluation.own())
                                ? "The model in use, " + best.model().id() + ", has the least error."
                                : "The model " + best.model().id() + " has less error than the one in use, "
                                        + evaluation.own().model().id() + ".")
                .with("At each moment the models saw only the past, and were scored on the window that followed.")
                .with(Chart.of(
                                "Forecast error against no change",
                                Axis.of(
                                        "model",
                                        scores.stream()
                                                .map(score -> score.model().id())
                                                .toList()))
                        .withPanel(
                                Axis.of("times the error of no change"),
                                Layer.bars(
                                        "",
                                        Values.computed(scores.size() + 1, m -> m - 0.5),
                                        table.numbers("ratioToNaive")),
                                Layer.points("95% interval", places, table.numbers("low"))
                                        .as(Layer.Tone.ALERT),
                                Layer.points("", places, table.numbers("high")).as(Layer.Tone.ALERT),
                                Layer.atY("no change", 1))
                        .withCaption("A bar below the line is a forecast that helps."))
                .with(table);
    }

    private void addBundles(Result.Builder result) {
        Section section = Section.titled("Can the possible futures be trusted?");
        Table table = bundles();
        for (Evaluation.Target target : Evaluation.Target.values()) {
            List<Evaluation.BundleScore> scores = evaluation.bundles().stream()
                    .filter(score -> score.target() == target)
                    .toList();
            double coverage = scores.get(0).coverage();
            Evaluation.BundleScore rival = Collections.min(
                    scores.subList(1, scores.size()), Comparator.comparingDouble(Evaluation.BundleScore::crps));
            ErrorRatio ratio = rival.bundleOverThis();
            section = section.with("The 90% band held the " + name(target) + " " + Quantity.SHARE.spell(coverage)
                    + " of the time. The futures foresaw it "
                    + (ratio.high() < 1 ? "better than" : ratio.low() > 1 ? "worse than" : "about as well as")
                    + " the best simpler method, " + name(rival.method()) + ", with "
                    + Quantity.NUMBER.spell(ratio.value()) + " times its error.");
            result.keyFigure(Figure.of(
                            Variable.of(
                                    "Band held the " + name(target),
                                    Quantity.SHARE,
                                    "How often the truth fell within the 90% band of the paths."),
                            coverage)
                    .withNote("of " + Words.count(evaluation.bundleOrigins(), "time") + "; it should be 90%"));
        }
        result.summary(
                        "bundleOrigins",
                        Variable.of(
                                "Past moments with paths", Quantity.COUNT, "The moments from which paths were drawn."),
                        evaluation.bundleOrigins())
                .table(table)
                .section(section.with(table.excerpt(
                        table.title(),
                        IntStream.range(0, table.size())
                                .boxed()
                                .sorted(Comparator.comparing(
                                        row -> evaluation.bundles().get(row).target()))
                                .mapToInt(row -> row)
                                .toArray())));
    }

    private Table bundles() {
        return Table.of("bundles", evaluation.bundles())
                .title("The paths beside their baselines")
                .column(
                        "quantity",
                        Variable.of("Judged by", Quantity.TEXT, "What each path is reduced to."),
                        score -> Words.id(score.target()))
                .spelt(score -> name(score.target()))
                .column(
                        "method",
                        Variable.of("Paths", Quantity.TEXT, "How the paths were made."),
                        score -> Words.id(score.method()))
                .spelt(score -> name(score.method()))
                .column(
                        "coverage",
                        Variable.of("Band held", Quantity.SHARE, "How often the 90% band held the truth."),
                        Evaluation.BundleScore::coverage)
                .column(
                        "crps",
                        Variable.of(
                                "Error",
                                Quantity.NUMBER,
                                "The continuous ranked probability score (CRPS); lower is better."),
                        Evaluation.BundleScore::crps)
                .column(
                        "bundleOverThis",
                        Variable.of(
                                "Ours over this",
                                Quantity.NUMBER,
                                "The error of Nonstat's paths over that of this row."),
                        score -> score.bundleOverThis().value())
                .column("low", LOW, score -> score.bundleOverThis().low())
                .column("high", HIGH, score -> score.bundleOverThis().high())
                .build();
    }

    private static String name(Evaluation.Target target) {
        return target == Evaluation.Target.FINAL ? "final value" : Words.id(target);
    }

    private static String name(Evaluation.Method method) {
        return switch (method) {
            case BUNDLE -> "Nonstat";
            case INDEPENDENT_BOOTSTRAP -> "independent bootstrap";
            case STATIONARY_BOOTSTRAP -> "block bootstrap";
            case GARCH -> "GARCH";
            case GJR -> "GJR-t";
        };
    }
}
