package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.spi.StudyView;
import org.nonstat.functionals.internal.analysis.Replay;
import org.openide.util.lookup.ServiceProvider;

/** The tab of a backtest's trades on the candles. */
@ServiceProvider(service = StudyView.class, position = 100)
public final class TradesView implements StudyView {
    @Override
    public String title() {
        return text("trades.title");
    }

    @Override
    public boolean suits(Result result) {
        return result.analysis().equals("backtest");
    }

    @Override
    public Function<Host, JComponent> prepare(Result result, List<Dataset> data, Context context) {
        return Replays.of(result, data, context, (input, arguments, own) -> {
            IntFunction<Replay> markets = Replay.ofMarkets(input, arguments);
            List<String> names = IntStream.range(0, input.count())
                    .mapToObj(market -> shortened(Replay.marketName(input, market)))
                    .toList();
            return Chooser.Choices.of(
                            names.size(), names::get, market -> Workbench.Content.of(markets.apply(market)), false)
                    .prepared();
        });
    }

    /** A market's name without the folder of its file. */
    static String shortened(String name) {
        return name.replaceFirst("^(?:[A-Za-z]:)?[/\\\\][^:]*[/\\\\]", "");
    }
}
