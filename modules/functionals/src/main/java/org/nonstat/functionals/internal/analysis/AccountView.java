package org.nonstat.functionals.internal.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.Backtest;

/** An account on real prices beside buy-and-hold, in figures, tables and a chart. */
final class AccountView {
    /** One figure of an account. */
    record Measure(String key, Variable variable, ToDoubleFunction<Backtest> value) {
        static Measure of(
                String key, String title, Quantity quantity, String meaning, ToDoubleFunction<Backtest> value) {
            return new Measure(key, Variable.of(title, quantity, meaning), value);
        }

        /** A count is a whole number for programs too. */
        Object cell(Backtest account) {
            double number = value.applyAsDouble(account);
            return variable.quantity().kind() == Quantity.Kind.COUNT ? (Object) (long) number : (Object) number;
        }
    }

    static final List<Measure> MEASURES = List.of(
            Measure.of(
                    "totalReturn",
                    "Total return",
                    Quantity.RETURN,
                    "The net return as a share of the starting capital.",
                    Backtest::netReturn),
            Measure.of(
                    "cagr",
                    "Return a year",
                    Quantity.RETURN,
                    "The compound annual growth rate (CAGR).",
                    one -> one.performance().cagr()),
            Measure.of(
                    "sharpe",
                    "Sharpe ratio",
                    Quantity.NUMBER,
                    "The mean return of a year over its deviation; cash earns nothing.",
                    one -> one.performance().sharpe()),
            Measure.of(
                    "maxDrawdown",
                    "Deepest drawdown",
                    Quantity.SHARE,
                    "The deepest fall of the account from an earlier peak, from close to close.",
                    Backtest::drawdown),
            Measure.of(
                    "trades",
                    "Trades",
                    Quantity.COUNT,
                    "The number of positions.",
                    one -> one.trades().size()),
            Measure.of(
                    "winRate",
                    "Win rate",
                    Quantity.SHARE,
                    "The share of the trades that gained after costs.",
                    one -> one.performance().winRate()),
            Measure.of(
                    "profitFactor",
                    "Profit factor",
                    Quantity.NUMBER,
                    "What the winning trades gained over what the others lost.",
                    one -> one.performance().profitFactor()),
            Measure.of(
                    "meanTrade",
                    "Mean trade",
                    Quantity.RETURN,
                    "The mean net return of a position.",
                    one -> one.performance().meanTrade()),
            Measure.of(
                    "breakEvenFee",
                    "Break-even fee",
                    Quantity.SHARE,
                    "The fee on each order at which the same trades would gain nothing.",
                    one -> one.performance().breakEvenFee()),
            Measure.of(
                    "sortino",
                    "Sortino ratio",
                    Quantity.NUMBER,
                    "As the Sharpe ratio, but only losses count as risk.",
                    one -> one.performance().sortino()),
            Measure.of(
                    "volatility",
                    "Volatility a year",
                    Quantity.SHARE,
                    "The deviation of the account's return over a year.",
                    one -> one.performance().volatility()),
            Measure.of(
                    "exposure",
                    "Time in the market",
                    Quantity.SHARE,
                    "The share of the bars that are spent in a position.",
                    Backtest::exposure),
            Measure.of(
                    "longestDrawdown",
                    "Longest drawdown, in bars",
                    Quantity.COUNT,
                    "The most bars in a row below an earlier peak.",
                    one -> one.performance().longestDrawdown()));

    /** The measures before this one are key figures. */
    private static final int KEY_MEASURES = 5;

    /** Beyond this ratio of the highest worth to the lowest, a plain axis hides the early years. */
    private static final double WIDEST_PLAIN = 5;

    private static final int LONG_LINE = 4000;

    private final Backtest own;
    private final Backtest held;
    private final Timeline timeline;
    private final Quantity place;

    AccountView(Backtest own, Backtest held) {
        this.own = own;
        this.held = held;
        this.timeline = own.prices().timeline();
        this.place = Quantity.placeOn(timeline);
    }

    static String baselineKey(String key) {
        return "buyAndHold" + Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }

    static Variable ofBaseline(Variable variable) {
        return Variable.of(variable.title() + " of " + Wording.BASELINE, variable.quantity(), variable.meaning());
    }

    void summarise(Result.Builder result) {
        MEASURES.forEach(measure -> result.summary(measure.key(), measure.variable(), measure.cell(own)));
        MEASURES.subList(0, KEY_MEASURES - 1)
                .forEach(measure ->
                        result.summary(baselineKey(measure.key()), ofBaseline(measure.variable()), measure.cell(held)));
    }

    /** The total and the annual return, the Sharpe ratio, the drawdown and the trades. */
    List<Figure> keyFigures() {
        return MEASURES.subList(0, KEY_MEASURES).stream()
                .filter(measure -> isLong() || !measure.key().equals("cagr"))
                .map(measure -> {
                    Figure figure = Figure.of(measure.variable(), measure.cell(own));
                    return measure.key().equals("trades")
                            ? figure.withNote(place.spell(timeline.row(0), timeline.row(timeline.size() - 1)))
                            : figure.beside(Wording.BASELINE, measure.cell(held));
                })
                .toList();
    }

    private boolean isLong() {
        return timeline.clock().hasDates() && own.performance().years() >= 1;
    }

    /** "+4.1% a year in 84 trades (buy-and-hold +7.6%)". */
    String gain() {
        boolean annual = isLong() && own.netReturn() > -1;
        ToDoubleFunction<Backtest> gain = annual ? one -> one.performance().cagr() : Backtest::netReturn;
        return Quantity.RETURN.spell(gain.applyAsDouble(own)) + (annual ? " a year" : "") + " in "
                + Words.count(own.trades().size(), "trade") + Wording.baselineAside(gain.applyAsDouble(held));
    }

    void warn(String prefix, Result.Builder result) {
        IntStream.range(0, timeline.size())
                .filter(t -> own.equity().get(t) <= 0)
                .findFirst()
                .ifPresent(t -> result.warning(
                        Result.Severity.SERIOUS,
                        prefix + "The account is ruined at " + place.spell(timeline.row(t))
                                + ". No margin call is simulated, so a broker would have closed it sooner."));
        if (!timeline.clock().hasDates()) {
            result.warning(
                    Result.Severity.NOTE,
                    prefix + "The prices have no dates, so annual figures take a year to be 252 bars.");
        }
    }

    Section growth() {
        Values falls = own.performance().drawdowns();
        int trough = IntStream.range(0, falls.size()).reduce(0, (a, b) -> falls.get(b) > falls.get(a) ? b : a);
        int peak = IntStream.iterate(trough, t -> t > 0, t -> t - 1)
                .filter(t -> falls.get(t) == 0)
                .findFirst()
                .orElse(0);
        OptionalInt back = IntStream.range(trough, falls.size())
                .filter(t -> falls.get(t) == 0)
                .findFirst();
        Section section = Section.titled("How did the account fare on the way?")
                .with(
                        trough == 0
                                ? "It never fell below an earlier peak."
                                : "Its deepest fall, of " + Quantity.SHARE.spell(falls.get(trough)) + ", ran from "
                                        + place.spell(timeline.row(peak), timeline.row(trough))
                                        + (back.isPresent()
                                                ? ", and was made up by " + place.spell(timeline.row(back.getAsInt()))
                                                        + "."
                                                : ", and is not yet made up."));
        if (timeline.clock().hasDates() && !isLong()) {
            section = section.with("The history is shorter than a year, so its annual figures are extrapolated.");
        }
        return section.with(chart())
                .with(statistics()
                        .excerpt(
                                "Beside buy-and-hold",
                                IntStream.range(KEY_MEASURES, MEASURES.size()).toArray()));
    }

    Table statistics() {
        return Table.of("statistics", MEASURES)
                .title("The account beside buy-and-hold")
                .column("statistic", Variable.of("Statistic", Quantity.TEXT, "What is measured."), Measure::key)
                .spelt(measure -> measure.variable().title())
                .column(
                        "value",
                        Variable.of("Strategy", Quantity.NUMBER, "What the strategy gives."),
                        measure -> measure.cell(own))
                .spelt(measure -> measure.variable().quantity().bare(measure.cell(own)))
                .column(
                        "buyAndHold",
                        Variable.of("Buy-and-hold", Quantity.NUMBER, "The same for buy-and-hold, at the same costs."),
                        measure -> measure.cell(held))
                .spelt(measure -> measure.variable().quantity().bare(measure.cell(held)))
                .build();
    }

    Table equity() {
        Values falls = own.performance().drawdowns();
        return Table.of("equity", timeline.size())
                .title("The account at each close")
                .column("row", Variable.of("Row", place, "The row of the prices, from 0."), timeline::row)
                .spelt(step -> Words.count(timeline.row(step)))
                .column("time", Variable.of("Time", Quantity.TIME, "The time of the bar."), timeline::timeText)
                .column(
                        "equity",
                        Variable.of("Worth", Quantity.NUMBER, "The worth as a multiple of the starting capital."),
                        own.equity()::get)
                .column(
                        "drawdown",
                        Variable.of("Drawdown", Quantity.SHARE, "How far it is below its highest so far."),
                        falls::get)
                .column(
                        "buyAndHold",
                        Variable.of("Buy-and-hold", Quantity.NUMBER, "The worth of buy-and-hold."),
                        held.equity()::get)
                .build();
    }

    /** An axis for some accounts' worth. */
    static Axis worthAxis(Stream<Backtest> accounts) {
        DoubleSummaryStatistics range =
                accounts.flatMapToDouble(one -> one.equity().stream()).summaryStatistics();
        boolean wide = range.getMin() > 0 && range.getMax() > WIDEST_PLAIN * range.getMin();
        return Axis.of("worth, from 1", wide ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR);
    }

    /** An account keeps its worth while its market is closed, which a long line would show as holes. */
    static Layer curve(String name, Values x, Values y) {
        return x.size() > LONG_LINE ? Layer.steps(name, x, y) : Layer.line(name, x, y);
    }

    private Chart chart() {
        Values x = Values.computed(timeline.size(), t -> Axis.position(timeline, t));
        Function<Backtest, Values> below = account -> {
            Values falls = account.performance().drawdowns();
            return Values.computed(falls.size(), t -> -falls.get(t));
        };
        return Chart.of("The account and its drawdown", Axis.of(timeline))
                .withPanel(
                        worthAxis(Stream.of(own, held)),
                        curve(Wording.BASELINE, x, held.equity()).as(Layer.Tone.FAINT),
                        curve("strategy", x, own.equity()))
                .withPanel(
                        Axis.of("drawdown", Axis.Scale.PERCENT),
                        curve("", x, below.apply(held)).as(Layer.Tone.FAINT),
                        curve("", x, below.apply(own)))
                .withCaption(
                        "Above is the worth of the account after costs, and below how far it lies under its highest so far.");
    }
}
