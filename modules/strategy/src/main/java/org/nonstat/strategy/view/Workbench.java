package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import org.nonstat.api.Bars;
import org.nonstat.api.Quantity;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Overview;
import org.nonstat.desktop.plot.Viewport;
import org.nonstat.desktop.result.TableView;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.internal.analysis.Replay;
import org.nonstat.strategy.chart.Market;
import org.nonstat.strategy.chart.OutlineScene;

/** One market: its candles above the strip of the whole and, if it was traded, the list of the trades, each linked to the other. */
final class Workbench extends JPanel {
    private static final int FEWEST_BARS = 10;
    private static final int USUAL_BARS = 140;
    private static final int AROUND_A_TRADE = 60;
    private static final int STRIP_HEIGHT = 22;
    private static final int LIST_HEIGHT = 112;

    /** What is drawn, with the account if there is one. */
    record Content(Market market, Optional<Replay> replay) {
        static Content of(Replay replay) {
            return new Content(Market.of(replay), Optional.of(replay));
        }

        static Content of(Bars bars) {
            return new Content(Market.of(bars), Optional.empty());
        }
    }

    private final Market market;
    private final Viewport viewport;
    private final CandleCanvas canvas;
    private final Optional<TableView> list;
    private final Paragraph note = Paragraph.quiet("").in(Theme.ink());

    /** The leading controls choose among markets or paths. A path is shown whole at first. */
    Workbench(Host host, Content content, List<JComponent> leading, boolean whole) {
        super(new BorderLayout());
        market = content.market();
        int size = market.bars().size();
        viewport = new Viewport(size, FEWEST_BARS);
        if (!whole && !viewport.keepIn(host.state(), "candles.span." + size)) {
            int end = market.trades().isEmpty()
                    ? size
                    : market.trades().get(market.trades().size() - 1).exit() + FEWEST_BARS;
            viewport.show(end - USUAL_BARS, USUAL_BARS);
        }
        canvas = new CandleCanvas(market, viewport, this::choose);
        canvas.setComponentPopupMenu(
                Controls.menu(List.of(canvas.saving(() -> host.item().name()))));
        list = content.replay()
                .filter(any -> !market.trades().isEmpty())
                .map(replay -> new TableView(replay.trades(), false, words -> words));
        Flow bar = Controls.padded(new Flow(Theme.TIGHT), Theme.TIGHT);
        leading.forEach(bar::add);
        list.ifPresent(any -> tradeButtons().forEach(bar::add));
        bar.add(Controls.square(
                "−",
                text("bench.out"),
                () -> viewport.resize(2 * viewport.span().width(), 0.5)));
        bar.add(Controls.square(
                "+", text("bench.in"), () -> viewport.resize(viewport.span().width() / 2, 0.5)));
        bar.add(Controls.square(text("bench.all"), text("bench.allName"), viewport::showAll));
        if (leading.isEmpty()) {
            bar.add(Paragraph.quiet(" " + text("bench.hint")));
        }
        note.say(content.replay().map(Workbench::figures).orElse("")
                + (whole
                                && market.trades().stream()
                                        .limit(1)
                                        .anyMatch(first -> first.entry() <= 1 && Double.isFinite(first.stop()))
                        ? " " + text("bench.inherited")
                        : ""));
        note.setBorder(BorderFactory.createEmptyBorder(1, Theme.GAP, 1, Theme.GAP));
        Stack plots = new Stack(
                        0,
                        canvas,
                        new Overview(viewport, Theme.scaled(STRIP_HEIGHT), () -> new OutlineScene(market)),
                        note)
                .growing(canvas);
        JComponent body = list.map(trades -> withList(plots, trades)).orElse(plots);
        add(new Stack(0, bar, body).growing(body));
    }

    private static String figures(Replay replay) {
        return text(
                "bench.figures",
                Quantity.RETURN.spell(replay.own().netReturn()),
                Quantity.RETURN.spell(replay.held().netReturn()),
                Quantity.SHARE.spell(replay.own().drawdown()),
                Words.count(replay.own().trades().size(), "trade"));
    }

    private List<JButton> tradeButtons() {
        // As on the page, a trade counts by how far it moved the account.
        Comparator<Integer> byEffect = Comparator.comparingDouble(
                k -> market.trades().get(k).size() * market.trades().get(k).netReturn());
        Supplier<Stream<Integer>> all =
                () -> IntStream.range(0, market.trades().size()).boxed();
        Controls.key(canvas, "UP", () -> step(-1));
        Controls.key(canvas, "DOWN", () -> step(1));
        return List.of(
                Controls.square(
                        text("bench.worst"),
                        text("bench.worst"),
                        () -> all.get().min(byEffect).ifPresent(this::goTo)),
                Controls.square(
                        text("bench.best"),
                        text("bench.best"),
                        () -> all.get().max(byEffect).ifPresent(this::goTo)),
                Controls.square("◂", text("bench.previous"), () -> step(-1)),
                Controls.square("▸", text("bench.next"), () -> step(1)));
    }

    private JComponent withList(Stack plots, TableView trades) {
        trades.onChoice(this::goTo);
        trades.pointWithHand();
        // The list begins where the chart does, once it has its size.
        SwingUtilities.invokeLater(() -> {
            if (canvas.chosen() < 0) {
                trades.scrollTo(Math.min(
                        market.trades().size() - 1,
                        market.tradeFrom(viewport.span().from())));
            }
        });
        JPanel holder = new JPanel(new BorderLayout());
        holder.add(trades);
        holder.setPreferredSize(new Dimension(0, Theme.scaled(LIST_HEIGHT)));
        holder.setMinimumSize(new Dimension());
        plots.setMinimumSize(new Dimension());
        plots.setPreferredSize(new Dimension());
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, plots, holder);
        split.setResizeWeight(1);
        return split;
    }

    private void step(int way) {
        int from = canvas.chosen() >= 0
                ? canvas.chosen() + way
                : market.tradeFrom(viewport.span().at(0.5)) + Math.min(0, way);
        goTo(Math.max(0, Math.min(market.trades().size() - 1, from)));
    }

    private void choose(int number) {
        Backtest.Trade trade = market.trades().get(number);
        canvas.choose(number);
        list.ifPresent(trades -> trades.select(number));
        note.say(text(
                "bench.trade",
                Words.count(number + 1L),
                Words.count(market.trades().size()),
                Words.id(trade.side()),
                market.when(trade.entry()),
                market.when(trade.exit()),
                Quantity.RETURN.spell(trade.netReturn())));
    }

    private void goTo(int number) {
        Backtest.Trade trade = market.trades().get(number);
        double width = Math.max(AROUND_A_TRADE, 1.6 * (trade.exit() - trade.entry()));
        viewport.show((trade.entry() + trade.exit() + 1 - width) / 2, width);
        choose(number);
    }

    /** Goes to the trade that was opened at a row of the file. */
    void goToEntry(long row) {
        IntStream.range(0, market.trades().size())
                .filter(k -> market.bars().timeline().row(market.trades().get(k).entry()) == row)
                .findFirst()
                .ifPresent(this::goTo);
    }
}
