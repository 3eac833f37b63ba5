package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.spi.StudyView;
import org.nonstat.functionals.internal.analysis.Replay;
import org.openide.util.lookup.ServiceProvider;

/** The tab of a strategy's trades on any one of the futures that it was tested on. The worst comes first. */
@ServiceProvider(service = StudyView.class, position = 110)
public final class FuturesView implements StudyView {
    static final String PATHS = "paths";

    @Override
    public String title() {
        return text("futures.title");
    }

    @Override
    public boolean suits(Result result) {
        return result.analysis().equals("test") && result.table(PATHS).columns().contains("trades");
    }

    @Override
    public Function<Host, JComponent> prepare(Result result, List<Dataset> data, Context context) {
        double[] returns = result.table(PATHS).numbers("value").toArray();
        List<Integer> order = IntStream.range(0, returns.length)
                .boxed()
                .sorted(Comparator.comparingDouble(path -> returns[path]))
                .toList();
        Map<String, Integer> named = new LinkedHashMap<>();
        int last = order.size() - 1;
        named.put(text("futures.worst"), order.get(0));
        named.put(text("futures.bad"), order.get(last / 20));
        named.put(text("futures.median"), order.get(last / 2));
        named.put(text("futures.good"), order.get(last - last / 20));
        named.put(text("futures.best"), order.get(last));
        IntFunction<String> titles = path -> text(
                "futures.one",
                Words.count(path + 1L),
                path == order.get(0)
                        ? text("futures.isWorst")
                        : text("futures.rank", Words.count(order.indexOf(path))));
        IntFunction<Replay> paths = Replays.of(result, data, context, Replay::ofFutures);
        return new Chooser.Choices(order, titles, named, path -> Workbench.Content.of(paths.apply(path)), true)
                .prepared();
    }
}
