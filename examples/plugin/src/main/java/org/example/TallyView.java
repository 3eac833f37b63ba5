package org.example;

import java.awt.Insets;
import java.util.List;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.spi.StudyView;
import org.openide.util.lookup.ServiceProvider;

/** A tab beside the page of a backtest, with a stroke for each trade. */
@ServiceProvider(service = StudyView.class)
public final class TallyView implements StudyView {
    @Override
    public String title() {
        return "Tally";
    }

    @Override
    public boolean suits(Result result) {
        return result.tables().stream().anyMatch(table -> table.name().equals("trades"));
    }

    @Override
    public Function<Host, JComponent> prepare(Result result, List<Dataset> data, Context context) {
        int trades = result.table("trades").size();
        String strokes = "||||| ".repeat(trades / 5) + "|".repeat(trades % 5);
        return host -> {
            JTextArea area = new JTextArea(Words.count(trades, "trade") + "\n\n" + strokes);
            area.getAccessibleContext().setAccessibleName("Tally of the trades");
            area.setEditable(false);
            area.setLineWrap(true);
            area.setWrapStyleWord(true);
            area.setMargin(new Insets(16, 16, 16, 16));
            return area;
        };
    }
}
