package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Theme;

/** The two ends of a stretch or of a band. */
final class PairEditor implements Editor {

    private final String start;
    private final List<Entry> ends;
    private final Row row = new Row(Theme.TIGHT + 2);

    /** The start is what an empty first box stands for, once the second is filled. */
    PairEditor(Parameter<?> parameter, String start, Function<String, Entry> end) {
        this.start = start;
        ends = List.of(
                end.apply(text("field.from", parameter.title())), end.apply(text("field.to", parameter.title())));
        row.wide(ends.get(0).component())
                .natural(Paragraph.quiet(text("field.between")))
                .wide(ends.get(1).component());
    }

    @Override
    public JComponent component() {
        return row;
    }

    @Override
    public JComponent input() {
        return ends.get(0).input();
    }

    @Override
    public String value() {
        String pair = ends.get(0).value() + ":" + ends.get(1).value();
        return pair.equals(":") ? "" : pair.startsWith(":") ? start + pair : pair;
    }

    @Override
    public void show(String value) {
        IntStream.range(0, 2).forEach(k -> ends.get(k).show(Spelling.ends(value).get(k)));
    }

    @Override
    public void chosen(String value) {
        IntStream.range(0, 2)
                .forEach(k -> ends.get(k).chosen(Spelling.ends(value).get(k)));
    }

    @Override
    public boolean isWide() {
        return true;
    }
}
