package org.nonstat.patterns.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.recognition.DestinationPredictor;

/** What {@code resolve} says of naming the next state while a transition is under way. */
final class PredictionView {
    private static final int TENTHS = 10;

    private PredictionView() {}

    static void addTo(Result.Builder result, DestinationPredictor predictor, Context context) {
        List<DestinationPredictor.Accuracy> byTenths = IntStream.rangeClosed(1, TENTHS)
                .mapToObj(tenths -> predictor.accuracyAfter(tenths, context))
                .toList();
        Table table = Table.of("prediction", TENTHS)
                .title("Naming the next state during a transition")
                .column(
                        "progress",
                        Variable.of("Gone by", Quantity.SHARE, "How much of the transition has passed."),
                        k -> (k + 1.0) / TENTHS)
                .column(
                        "midpoint",
                        Variable.of("Nearest midpoint", Quantity.SHARE, "How often the published rule is right."),
                        k -> byTenths.get(k).midpoint())
                .column(
                        "learned",
                        Variable.of("Learned predictor", Quantity.SHARE, "How often the fitted rule is right."),
                        k -> byTenths.get(k).learned())
                .build();
        DestinationPredictor.Accuracy overall = predictor.accuracy();
        result.keyFigure(Figure.of(
                                Variable.of(
                                        "Next state named",
                                        Quantity.SHARE,
                                        "How often the better predictor is right during a simulated transition."),
                                overall.best())
                        .beside("likeliest successor", overall.chance()))
                .summary(
                        "predictor",
                        Variable.of("Better predictor", Quantity.TEXT, "The one that recognize takes by default."),
                        Words.id(predictor.winner()))
                .table(table)
                .section(Section.titled("Can the next state be named early?")
                        .with(LibraryViews.predictors(overall.learned(), overall.midpoint(), overall.chance()))
                        .with(chart(table, overall.chance())));
    }

    private static Chart chart(Table table, double chance) {
        return Chart.of("Naming the next state", Axis.of("share of the transition gone by", Axis.Scale.PERCENT))
                .withPanel(
                        Axis.of("named rightly", Axis.Scale.PERCENT),
                        Layer.line("learned predictor", table.numbers("progress"), table.numbers("learned")),
                        Layer.line("nearest midpoint", table.numbers("progress"), table.numbers("midpoint")),
                        Layer.atY("likeliest successor", chance))
                .withCaption(
                        "A predictor is of use where its line is above that of always naming the likeliest successor.");
    }
}
