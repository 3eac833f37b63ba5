package org.nonstat.functionals.internal.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.nonstat.api.Axis;
import org.nonstat.api.Bars;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.EdgeTest;
import org.nonstat.functionals.Fill;

/** One strategy on several markets, each with an account of its own. */
record MarketsView(Wording wording, List<Market> markets) {
    static final Variable MARKET = Variable.of("Market", Quantity.TEXT, "The file, or its column.");

    private static final Set<String> SHOWN = Set.of("cagr", "sharpe", "maxDrawdown", "trades");
    private static final int MOST_LINES = 7;

    /** The strategy and its baseline on one series. */
    record Market(String name, Bars bars, Backtest own, Backtest held, EdgeTest edge) {
        boolean trades() {
            return !own.trades().isEmpty();
        }

        boolean isAhead() {
            return trades() && own.netReturn() > held.netReturn();
        }

        boolean isSteadier() {
            return own.performance().sharpe() > held.performance().sharpe();
        }
    }

    void addTo(Result.Builder result) {
        long gaining = count(market -> market.own().netReturn() > 0);
        long ahead = count(Market::isAhead);
        long edges = count(market -> market.edge().passed());
        Table table = table();
        result.headline(
                        2 * edges > markets.size() ? Result.Tone.NEUTRAL : Result.Tone.CAUTION,
                        wording.name() + " gains on " + gaining + " of " + Words.count(markets.size(), "market")
                                + ", beats " + Wording.BASELINE + " on " + ahead + ", and shows an edge on "
                                + (edges == 0 ? "none" : edges) + ".")
                .table(table)
                .table(TradesView.table(
                        markets.stream()
                                .flatMap(market -> new TradesView(
                                                market.name(),
                                                market.own(),
                                                wording.setup().costs())
                                        .rows().stream())
                                .toList(),
                        true))
                .summary(
                        "markets",
                        Variable.of("Markets", Quantity.COUNT, "The series that were traded."),
                        markets.size())
                .summary(
                        "marketsAhead",
                        Variable.of(
                                "Markets ahead", Quantity.COUNT, "Those on which it returns more than buy-and-hold."),
                        ahead)
                .summary(
                        "marketsWithEdge",
                        Variable.of("Markets with an edge", Quantity.COUNT, "Those on which it shows one."),
                        edges);
        for (AccountView.Measure measure : AccountView.MEASURES) {
            Variable variable = Variable.of(
                    measure.variable().title() + ", median",
                    measure.variable().quantity(),
                    measure.variable().meaning());
            double median = median(measure, Market::own);
            result.summary(measure.key(), variable, median);
            if (SHOWN.contains(measure.key()) && !measure.key().equals("trades")) {
                result.keyFigure(Figure.of(variable, median).beside(Wording.BASELINE, median(measure, Market::held)));
            }
        }
        List<Fill> fills =
                markets.stream().map(market -> market.own().fill()).distinct().toList();
        Figure fill = TermOptions.figure(wording.setup(), fills.size() > 1 ? Fill.NEXT_OPEN : fills.get(0));
        result.keyFigure(fills.size() > 1 ? fill.withNote("the next close where a file has no opens") : fill)
                .section(Section.titled("Does it hold across markets?")
                        .with("It has a higher Sharpe ratio than " + Wording.BASELINE + " on "
                                + count(Market::isSteadier) + " of the " + markets.size() + ".")
                        .with("Luck alone shows an edge on about one market in " + Math.round(1 / EdgeTest.LEVEL)
                                + ", and markets that move together are not separate evidence.")
                        .with(chart())
                        .with(table));
    }

    private long count(Predicate<Market> test) {
        return markets.stream().filter(test).count();
    }

    private double median(AccountView.Measure measure, Function<Market, Backtest> account) {
        double[] sorted = markets.stream()
                .filter(Market::trades)
                .map(account)
                .mapToDouble(measure.value())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private Table table() {
        Table.Builder<Market> table = Table.of("markets", markets)
                .title("Every market")
                .column("market", MARKET, Market::name)
                .spelt(MarketsView::shortName);
        for (AccountView.Measure measure : AccountView.MEASURES) {
            table.column(measure.key(), measure.variable(), market -> measure.cell(market.own()));
            if (!SHOWN.contains(measure.key())) {
                table.detail();
            }
            if (Set.of("totalReturn", "cagr", "sharpe", "maxDrawdown").contains(measure.key())) {
                boolean shown = measure.key().equals("cagr");
                table.column(
                        AccountView.baselineKey(measure.key()),
                        shown
                                ? Variable.of("Buy-and-hold", Quantity.RETURN, "Its return a year.")
                                : AccountView.ofBaseline(measure.variable()),
                        market -> measure.cell(market.held()));
                if (!shown) {
                    table.detail();
                }
            }
        }
        return table.column(
                        "timingChance",
                        EdgeWording.CHANCE,
                        market -> market.edge().pValue())
                .detail()
                .column("verdict", EdgeWording.VERDICT, market -> new EdgeWording(market.edge()).verdict())
                .spelt(market -> market.edge().passed() ? "edge" : market.trades() ? "no edge" : "no trades")
                .column(
                        "fill",
                        Variable.of("Fill", Quantity.TEXT, "When its orders fill."),
                        market -> Words.id(market.own().fill()))
                .detail()
                .column(
                        "bars",
                        Variable.of("Bars", Quantity.COUNT, "The length of its history."),
                        market -> market.bars().size())
                .detail()
                .build();
    }

    /** Without the folders. */
    private static String shortName(Market market) {
        return market.name().replaceFirst("^[^:]*[/\\\\]", "");
    }

    private Chart chart() {
        List<Market> drawn = markets.subList(0, Math.min(MOST_LINES, markets.size()));
        boolean dated = drawn.stream()
                .allMatch(market -> market.bars().timeline().clock().hasDates());
        return Chart.of("The account on each market", dated ? Axis.of("time", Axis.Scale.CALENDAR) : Axis.of("bar"))
                .withPanel(
                        AccountView.worthAxis(drawn.stream().map(Market::own)),
                        drawn.stream()
                                .map(market -> AccountView.curve(
                                        shortName(market),
                                        Values.computed(
                                                market.bars().size(),
                                                t -> dated
                                                        ? market.bars()
                                                                .timeline()
                                                                .time(t)
                                                        : t),
                                        market.own().equity()))
                                .toList())
                .withCaption("Each account starts at 1 on its own first bar."
                        + (drawn.size() < markets.size() ? " Only the first " + MOST_LINES + " are drawn." : ""));
    }
}
