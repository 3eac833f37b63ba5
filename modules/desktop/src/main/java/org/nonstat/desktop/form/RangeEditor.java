package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Theme;

/** Several numbers: a range in three boxes, or at the touch of a button a list in one. */
final class RangeEditor implements Editor {

    private final List<Entry> range;
    private final Entry list;
    private final Row boxes = new Row(Theme.TIGHT);
    private final Row whole = new Row(Theme.TIGHT + 2);
    private final JButton other;

    RangeEditor(Parameter<?> parameter, Runnable edited) {
        String title = parameter.title();
        range = Stream.of(text("field.from", title), text("field.to", title), text("field.by", title))
                .map(name -> Entry.ofNumber(parameter, name, edited).withUnit(Spelling.isPercent(parameter) ? "%" : ""))
                .toList();
        range.get(1).hint("");
        range.get(2).hint("");
        list = new Entry(
                        parameter,
                        title,
                        typed -> Spelling.each(typed, one -> Spelling.stored(parameter, one)),
                        stored -> Spelling.each(stored, one -> Spelling.typed(parameter, one))
                                .replace(",", ", "),
                        edited)
                .withUnit(Entry.unit(parameter));
        boxes.wide(range.get(0).component())
                .natural(Paragraph.quiet(text("field.between")))
                .wide(range.get(1).component())
                .natural(Paragraph.quiet(text("field.step")))
                .wide(range.get(2).component());
        other = Controls.link("", () -> {
            String now = value();
            boolean toList = boxes.isVisible();
            fill(toList ? listed(parameter, now) : now.replaceFirst(",.*", ""), toList);
            input().requestFocusInWindow();
            edited.run();
        });
        other.setFont(Theme.font(Font.PLAIN, 0.92));
        whole.wide(boxes).wide(list.component()).natural(other);
        fill("", parameter.defaultText().isEmpty() && parameter.emptyText().isEmpty());
    }

    private static String listed(Parameter<?> parameter, String range) {
        try {
            return parameter.parse(range) instanceof double[] numbers
                    ? Arrays.stream(numbers)
                            .mapToObj(number -> Words.rounded(number, 12))
                            .collect(Collectors.joining(","))
                    : range;
        } catch (NonstatException e) {
            return range;
        }
    }

    private void fill(String value, boolean asList) {
        boxes.setVisible(!asList);
        list.component().setVisible(asList);
        other.setText(asList ? text("field.asRange") : text("field.asList"));
        String[] parts = (value + "::").split(":", -1);
        list.show(asList ? value : "");
        IntStream.range(0, 3).forEach(k -> range.get(k).show(asList ? "" : parts[k]));
    }

    @Override
    public JComponent component() {
        return whole;
    }

    @Override
    public JComponent input() {
        return (boxes.isVisible() ? range.get(0) : list).input();
    }

    @Override
    public String value() {
        return boxes.isVisible()
                ? range.stream()
                        .map(Entry::value)
                        .collect(Collectors.joining(":"))
                        .replaceFirst("::$", "")
                : list.value();
    }

    @Override
    public void show(String value) {
        int parts = value.split(":", -1).length;
        fill(value, value.contains(",") || (parts != 3 && (parts > 1 || !boxes.isVisible())));
    }

    @Override
    public void chosen(String value) {
        list.chosen(value.length() > 24 ? "" : value);
    }

    @Override
    public boolean isWide() {
        return true;
    }
}
