package org.nonstat.functionals.internal.analysis;

import java.util.List;
import org.nonstat.api.Bars;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.ForwardTest;

/** What the reader is told of a walk forward. */
record ForwardView(Wording wording, GridOptions grid, Bars bars, ForwardTest found) {
    private static final Variable OVERFITTING = Variable.of(
            "Probability of overfitting",
            Quantity.SHARE,
            "How often the best setting on half of the history ranks below the median on the other half.");
    private static final double TRUSTED = 0.2;

    void addTo(Result.Builder result) {
        Backtest own = found.account();
        AccountView account = new AccountView(own, found.buyAndHold());
        TradesView trades = new TradesView("", own, wording.setup().costs());
        EdgeWording edge = new EdgeWording(found.edge());
        Table folds = folds();
        result.headline(
                        found.edge().passed() ? Result.Tone.NEUTRAL : Result.Tone.CAUTION,
                        own.trades().isEmpty()
                                ? "No setting that was chosen trades on the bars that followed."
                                : "On bars that no choice had seen, it returns " + account.gain() + "; " + edge.clause()
                                        + ".")
                .table(folds)
                .table(TradesView.table(trades.rows(), false))
                .table(account.equity())
                .table(account.statistics());
        account.summarise(result);
        edge.summarise(result);
        result.summary("overfitting", OVERFITTING, found.overfitting())
                .summary(
                        "folds",
                        Variable.of("Folds", Quantity.COUNT, "The number of choices."),
                        found.folds().size());
        List<Figure> figures = account.keyFigures();
        figures.subList(figures.size() - 4, figures.size()).forEach(result::keyFigure);
        result.keyFigure(Figure.of(OVERFITTING, found.overfitting()).beside("a blind choice", 0.5))
                .keyFigure(TermOptions.figure(wording.setup(), own.fill()))
                .section(choices().with(folds))
                .section(account.growth())
                .section(trades.section());
        new CalendarView(own.performance(), found.buyAndHold().performance()).addTo(result);
        account.warn("", result);
        if (own.trades().isEmpty()) {
            result.warning(
                    Result.Severity.SERIOUS,
                    "It never trades. Check that its rule can hold, or give a longer --train.");
        } else {
            wording.warn(false, wording.setup().costs().isFree(), result);
        }
    }

    private Section choices() {
        Quantity length = Quantity.lengthOf(bars.close());
        double trained = found.folds().stream()
                .mapToDouble(ForwardTest.Fold::trainSharpe)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        Section section = Section.titled("Does the best setting stay the best?").with(overfitting());
        if (!found.account().trades().isEmpty()) {
            section = section.with("The choices had a mean Sharpe ratio of " + Quantity.NUMBER.spell(trained)
                    + " where they were made, and "
                    + Quantity.NUMBER.spell(found.account().performance().sharpe()) + " afterwards.");
        }
        return section.with("Each of the " + Words.count(found.folds().size(), "fold") + " took the best of "
                        + Words.count(grid.grid().size(), "setting") + " on the " + length.spell(found.train())
                        + " before it, traded it for " + length.spell(found.trade()) + ", and closed its position.")
                .with(EdgeWording.METHOD);
    }

    private String overfitting() {
        double share = found.overfitting();
        if (Double.isNaN(share)) {
            return "That cannot be told, for want of trades.";
        }
        return (share <= TRUSTED ? "Mostly" : share < 0.5 ? "Not reliably" : "No")
                + ": the best setting on one half of the history is in the worse half on the rest "
                + Quantity.SHARE.spell(share) + " of the time"
                + (share <= TRUSTED && !found.edge().passed() ? ", but that is no sign of an edge." : ".");
    }

    private Table folds() {
        Timeline timeline = bars.timeline();
        Quantity place = Quantity.placeOn(timeline);
        Values held = found.buyAndHold().equity();
        int first = found.train();
        return Table.of("folds", found.folds())
                .title("Every fold")
                .column(
                        "start",
                        Variable.of("First row", place, "The row of the first bar that was traded, from 0."),
                        fold -> timeline.row(fold.start()))
                .spelt(fold -> Words.count(timeline.row(fold.start())))
                .detail()
                .column(
                        "end",
                        Variable.of("End row", place, "The row after the last bar that was traded."),
                        fold -> timeline.row(fold.end() - 1) + 1)
                .spelt(fold -> Words.count(timeline.row(fold.end() - 1) + 1))
                .detail()
                .column(
                        "trainStart",
                        Variable.of("Chosen from row", Quantity.COUNT, "The first row that the choice was made on."),
                        fold -> timeline.row(fold.start() - first))
                .detail()
                .column(
                        "startTime",
                        Variable.of("From", Quantity.TIME, "The time of the first bar that was traded."),
                        fold -> timeline.timeText(fold.start()))
                .spelt(fold -> place.bare(timeline.row(fold.start())))
                .column(
                        "endTime",
                        Variable.of("To", Quantity.TIME, "The time of the last bar that was traded."),
                        fold -> timeline.timeText(fold.end() - 1))
                .detail()
                .column(
                        "settings",
                        Variable.of("Settings", Quantity.TEXT, "The values that were chosen on the bars before."),
                        fold -> fold.point().isPresent()
                                ? grid.exact(fold.point().getAsInt())
                                : null)
                .spelt(fold ->
                        fold.point().isPresent() ? grid.typed(fold.point().getAsInt()) : "none traded")
                .column(
                        "trainSharpe",
                        Variable.of("Sharpe before", Quantity.NUMBER, "Its annual Sharpe ratio where it was chosen."),
                        ForwardTest.Fold::trainSharpe)
                .column(
                        "return",
                        Variable.of("Return", Quantity.RETURN, "The net return in the fold."),
                        ForwardTest.Fold::netReturn)
                .column(
                        "buyAndHold",
                        CalendarView.BASELINE,
                        fold -> held.get(fold.end() - first) / held.get(fold.start() - first) - 1)
                .column(
                        "trades",
                        Variable.of("Trades", Quantity.COUNT, "The positions in the fold."),
                        ForwardTest.Fold::trades)
                .build();
    }
}
