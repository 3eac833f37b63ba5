package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.util.function.Function;
import javax.swing.JComponent;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.desktop.spi.DataView;
import org.nonstat.desktop.spi.Host;
import org.nonstat.trajectories.Bundle;
import org.openide.util.lookup.ServiceProvider;

/** The tab of the candles of quotes that have highs and lows, and of any path of a saved bundle. */
@ServiceProvider(service = DataView.class, position = 110)
public final class CandlesView implements DataView {
    @Override
    public String title() {
        return text("chart.name");
    }

    @Override
    public boolean suits(Dataset data) {
        return data.kind() == Dataset.Kind.BUNDLE
                || (leads(data) && Bars.of(data).size() > 1);
    }

    @Override
    public boolean leads(Dataset data) {
        return data.kind() == Dataset.Kind.QUOTES
                && data.series().stream().anyMatch(series -> series.role() == Series.Role.HIGH);
    }

    @Override
    public Function<Host, JComponent> prepare(Dataset data, Context context) {
        if (data.kind() != Dataset.Kind.BUNDLE) {
            return Chooser.Choices.of(1, any -> "", any -> Workbench.Content.of(Bars.of(data)), false)
                    .prepared();
        }
        Bundle bundle = Bundle.of(data);
        return Chooser.Choices.of(
                        bundle.paths(),
                        path -> text("futures.path", Words.count(path + 1L)),
                        path -> Workbench.Content.of(bundle.bars(path)),
                        true)
                .prepared();
    }
}
