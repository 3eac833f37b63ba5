package org.nonstat.functionals.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Costs;
import org.nonstat.functionals.internal.market.Quotes;

/** The trades of an account, as a table and in sentences. */
final class TradesView {
    private static final int LATEST = 10;

    /** A stop further off than this share of the price was probably meant as a level. */
    private static final double FAR_STOP = 0.6;

    /** One trade, with the prices that it was made on. */
    record Row(String market, Backtest.Trade trade, Timeline timeline, int decimals, double capital) {
        /** The gain as a share of the capital at its entry. */
        double effect() {
            return trade.size() * trade.netReturn();
        }

        String price(double price) {
            return Double.isNaN(price)
                    ? Quantity.PRICE.bare(price)
                    : String.format(Locale.ROOT, "%,." + decimals + "f", price);
        }

        String when(int step) {
            return Quantity.placeOn(timeline).bare(timeline.row(step));
        }
    }

    private final Backtest account;
    private final List<Row> rows;

    TradesView(String market, Backtest account, Costs costs) {
        this.account = account;
        int decimals = Quotes.decimals(account.prices());
        this.rows = account.trades().stream()
                .map(trade -> new Row(market, trade, account.prices().timeline(), decimals, costs.capital()))
                .toList();
    }

    List<Row> rows() {
        return rows;
    }

    /** With {@code named}, the last column says which market each is of. */
    static Table table(List<Row> rows, boolean named) {
        Table.Builder<Row> table = Table.of("trades", rows).title("Every trade");
        // The rows of several markets lie on no one timeline.
        Quantity place = named || rows.isEmpty()
                ? Quantity.COUNT
                : Quantity.placeOn(rows.get(0).timeline());
        table.column(
                        "entry",
                        Variable.of("Entry row", place, "The row of the bar on which it was opened, from 0."),
                        row -> row.timeline().row(row.trade().entry()))
                .spelt(row -> Words.count(row.timeline().row(row.trade().entry())))
                .detail()
                .column(
                        "exit",
                        Variable.of("Exit row", place, "The row of the bar on which it was closed."),
                        row -> row.timeline().row(row.trade().exit()))
                .spelt(row -> Words.count(row.timeline().row(row.trade().exit())))
                .detail()
                .column(
                        "entryTime",
                        Variable.of("Opened", Quantity.TIME, "The time of the bar on which it was opened."),
                        row -> row.timeline().timeText(row.trade().entry()))
                .spelt(row -> row.when(row.trade().entry()))
                .column(
                        "exitTime",
                        Variable.of("Closed", Quantity.TIME, "The time of the bar on which it was closed."),
                        row -> row.timeline().timeText(row.trade().exit()))
                .spelt(row -> row.when(row.trade().exit()))
                .column(
                        "side",
                        Variable.of("Side", Quantity.TEXT, "Long or short."),
                        row -> Words.id(row.trade().side()));
        price(
                table,
                "entryPrice",
                "Entry",
                "The price of the entry, with the spread and the slippage.",
                Backtest.Trade::entryPrice);
        price(
                table,
                "exitPrice",
                "Exit",
                "The price of the exit, with the spread and the slippage.",
                Backtest.Trade::exitPrice);
        outcome(table, rows.stream().anyMatch(row -> row.trade().size() != 1));
        return (named ? table.column("market", MarketsView.MARKET, Row::market) : table).build();
    }

    private static void outcome(Table.Builder<Row> table, boolean sized) {
        table.column(
                        "return",
                        Variable.of(
                                "Return",
                                Quantity.RETURN,
                                "The gain after all costs, as a share of what went into the position."),
                        row -> row.trade().netReturn())
                .column(
                        "reason",
                        Variable.of(
                                "Closed by", Quantity.TEXT, "A signal, a stop, a target, or the end of the prices."),
                        row -> Words.id(row.trade().reason()))
                .column(
                        "worstExcursion",
                        Variable.of("Worst", Quantity.RETURN, "The furthest that the price went against it (MAE)."),
                        row -> row.trade().worstExcursion())
                .column(
                        "bestExcursion",
                        Variable.of("Best", Quantity.RETURN, "The furthest that the price went in its favour (MFE)."),
                        row -> row.trade().bestExcursion())
                .detail()
                .column(
                        "bars",
                        Variable.of("Bars", Quantity.COUNT, "The bars during which it was held."),
                        row -> row.trade().bars())
                .detail()
                .column(
                        "size",
                        Variable.of("Size", Quantity.SHARE, "The share of the capital that went into it."),
                        row -> row.trade().size());
        if (!sized) {
            table.detail();
        }
        table.column(
                        "profit",
                        Variable.of("Profit", Quantity.RETURN, "The net gain as a share of the starting capital."),
                        row -> row.trade().profit())
                .detail()
                .column(
                        "money",
                        Variable.of("Money", Quantity.PRICE, "The net gain in the money of --capital."),
                        row -> row.trade().profit() * row.capital())
                .detail();
        price(table, "stop", "First stop", "The price of its nearest stop when it was opened.", Backtest.Trade::stop);
        table.detail();
    }

    private static void price(
            Table.Builder<Row> table,
            String key,
            String title,
            String meaning,
            ToDoubleFunction<Backtest.Trade> price) {
        table.column(key, Variable.of(title, Quantity.PRICE, meaning), row -> price.applyAsDouble(row.trade()))
                .spelt(row -> row.price(price.applyAsDouble(row.trade())));
    }

    Section section() {
        Section section = Section.titled("What were the trades?");
        if (rows.isEmpty()) {
            return section.with("There were none.");
        }
        Map<Backtest.Reason, Long> reasons = rows.stream()
                .collect(Collectors.groupingBy(row -> row.trade().reason(), TreeMap::new, Collectors.counting()));
        Row worst = Collections.min(rows, Comparator.comparingDouble(Row::effect));
        section = section.with(Quantity.SHARE.spell(account.performance().winRate())
                        + " of them gained; the worst moved the account by "
                        + Quantity.RETURN.spell(worst.effect()) + ", and was closed at "
                        + worst.when(worst.trade().exit()) + ".")
                .with("Closed by "
                        + reasons.entrySet().stream()
                                .map(count -> words(count.getKey()) + ": " + Words.count(count.getValue()))
                                .collect(Collectors.joining("; by "))
                        + ".");
        Row last = rows.get(rows.size() - 1);
        if (last.trade().reason() == Backtest.Reason.END) {
            section = section.with("It was still " + Words.id(last.trade().side()) + " at the last bar, from "
                    + last.price(last.trade().entryPrice()) + ", and is counted as closed there.");
        }
        int first = Math.max(0, rows.size() - LATEST);
        return section.with(table(rows, false)
                .excerpt(
                        first > 0 ? "The latest trades" : "Every trade",
                        IntStream.range(first, rows.size()).toArray()));
    }

    private static String words(Backtest.Reason reason) {
        return switch (reason) {
            case SIGNAL -> "a signal";
            case STOP_LOSS -> "the stop loss";
            case TAKE_PROFIT -> "the target";
            case TRAILING_STOP -> "the trailing stop";
            case END -> "the end of the prices";
        };
    }

    /** Warns of two slips that leave a stop with nothing to do. */
    void warn(boolean stopsWithoutExit, Result.Builder result) {
        if (mostly(trade -> Math.abs(trade.stop() / trade.entryPrice() - 1) > FAR_STOP)) {
            result.warning(
                    "The stops lie very far from the entries. A number is a share, as 0.02 is 2%. For a distance in price write points(5), 2*atr(14) or close - lowest(low, 10).");
        }
        if (stopsWithoutExit && mostly(trade -> trade.bars() <= 1 && trade.reason() == Backtest.Reason.SIGNAL)) {
            result.warning(
                    "Most trades last one bar, since with no exit rule a position ends when its rule stops holding."
                            + " To leave it to the stops, add --exit never.");
        }
    }

    private boolean mostly(Predicate<Backtest.Trade> test) {
        return 2 * rows.stream().map(Row::trade).filter(test).count() > rows.size();
    }
}
