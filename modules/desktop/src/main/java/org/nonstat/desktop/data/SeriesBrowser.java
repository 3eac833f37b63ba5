package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.BorderLayout;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Layer;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.desktop.chart.ChartView;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.study.ItemHost;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.workspace.Item;

/** The series of a dataset as stacked charts over one time axis, a few channels and any day at a time. */
final class SeriesBrowser extends JPanel {

    private static final int PAGE = 4;
    private static final int MOST_EVENTS = 2000;

    private final Host host;
    private final Item item;
    private final Dataset dataset;
    private final JPanel holder = new JPanel(new BorderLayout());
    private final JCheckBox points = new JCheckBox(text("browser.points"));
    private final JLabel shown = new JLabel();
    private List<Series> series;
    private int first;

    /** The day shown, counted from 1970; none for all. */
    private OptionalLong day = OptionalLong.empty();

    SeriesBrowser(Host host, Dataset dataset) {
        super(new BorderLayout());
        this.host = host;
        this.item = host.item();
        this.dataset = dataset;
        boolean oneByOne = dataset.kind() == Dataset.Kind.QUOTES || dataset.kind() == Dataset.Kind.CATALOGUE;
        this.series = dataset.kind() == Dataset.Kind.BUNDLE
                ? dataset.series().subList(1, dataset.series().size())
                : dataset.series();
        this.first = oneByOne ? series.indexOf(dataset.main()) : 0;
        int page = oneByOne ? 1 : PAGE;
        points.addActionListener(event -> draw(page));
        Flow bar = new Flow(
                Theme.TIGHT,
                turner(text("browser.previous"), Glyph.LEFT, () -> turn(-page)),
                turner(text("browser.next"), Glyph.RIGHT, () -> turn(page)));
        if (!series.isEmpty()
                && series.get(0).timeline().clock().hasDates()
                && series.get(0).timeline().clock() != Clock.DATE
                && series.get(0).size() > 0
                && series.get(0).timeline().time(series.get(0).size() - 1)
                                - series.get(0).timeline().time(0)
                        > Clock.DAY) {
            Stream.of(
                            turner(text("browser.previousDay"), Glyph.LEFT, () -> turnDay(-1, page)),
                            turner(text("browser.nextDay"), Glyph.RIGHT, () -> turnDay(1, page)),
                            Controls.button(text("browser.allDays"), () -> turnDay(0, page)))
                    .forEach(bar::add);
        }
        bar.add(points);
        bar.add(Box.createHorizontalStrut(12));
        bar.add(shown);
        add(new Stack(0, Controls.padded(bar, Theme.GAP), holder).growing(holder));
        Controls.key(this, "PAGE_UP", () -> turn(-page));
        Controls.key(this, "PAGE_DOWN", () -> turn(page));
        draw(page);
    }

    private static JButton turner(String title, Glyph glyph, Runnable work) {
        JButton button = Controls.button(title, work);
        button.setIcon(glyph.icon());
        button.setHorizontalTextPosition(glyph == Glyph.LEFT ? SwingConstants.TRAILING : SwingConstants.LEADING);
        return button;
    }

    private void turn(int by) {
        first = first + by < series.size() ? Math.max(0, first + by) : first;
        draw(Math.abs(by));
    }

    /** Goes to the nearest day that has values. */
    private void turnDay(int way, int page) {
        Timeline times = series.get(first).timeline();
        int index = day.isEmpty()
                ? (way > 0 ? 0 : times.size() - 1)
                : way > 0
                        ? times.indexAtTime((day.getAsLong() + 1) * Clock.DAY)
                        : times.indexAtTime(day.getAsLong() * Clock.DAY) - 1;
        day = way == 0
                ? OptionalLong.empty()
                : OptionalLong.of(Math.floorDiv(times.time(Math.max(0, Math.min(times.size() - 1, index))), Clock.DAY));
        draw(page);
    }

    private void draw(int page) {
        if (series.isEmpty()) {
            holder.add(
                    new JLabel(text("browser.none", Words.count(dataset.events().size())), SwingConstants.CENTER));
            return;
        }
        List<Series> visible = series.subList(first, Math.min(series.size(), first + page)).stream()
                .map(one -> day.isEmpty()
                        ? one
                        : one.slice(
                                one.timeline().indexAtTime(day.getAsLong() * Clock.DAY),
                                one.timeline().indexAtTime((day.getAsLong() + 1) * Clock.DAY)))
                .toList();
        String which = visible.size() > 1
                ? text("chart.span", Words.count(first + 1L), Words.count((long) first + visible.size()))
                : Words.count(first + 1L);
        shown.setText(text("browser.shown", which, Words.count(series.size()))
                + (day.isEmpty() ? "" : ", " + LocalDate.ofEpochDay(day.getAsLong())));
        Chart chart = chart(visible, points.isSelected());
        ChartView view = new ChartView(chart);
        view.offerForRanges((from, to) -> ItemHost.links(links ->
                        links.ofRange(position(visible.get(0), from), position(visible.get(0), to), host).stream())
                .toList());
        boolean focused =
                holder.getComponentCount() > 0 && holder.getComponent(0).isFocusOwner();
        Controls.replace(holder, view);
        if (focused) {
            view.requestFocusInWindow();
        }
    }

    /** A row; or the time since the start for a recording, whose channels may differ in rate. */
    private String position(Series one, double place) {
        Timeline times = one.timeline();
        int index = Layer.line(one).x().firstFrom(place);
        int known = Math.min(index, times.size() - 1);
        return dataset.kind() == Dataset.Kind.RECORDING && times.clock() != Clock.NONE && !item.isStudy()
                ? BigDecimal.valueOf(
                                        times.time(known)
                                                - series.get(0).timeline().time(0),
                                        6)
                                .stripTrailingZeros()
                                .toPlainString()
                        + "s"
                : Integer.toString(times.row(known) + index - known);
    }

    private Chart chart(List<Series> visible, boolean dotted) {
        Timeline times = visible.get(0).timeline();
        double[] events = dataset.events().stream()
                .filter(event -> times.size() > 0 && event.time() >= times.time(0))
                .limit(MOST_EVENTS)
                .mapToInt(event -> times.indexAtTime(event.time()))
                .filter(index -> index < times.size())
                .mapToDouble(index -> Axis.position(times, index))
                .toArray();
        Chart chart = Chart.of(item.name(), Axis.of(times));
        for (Series one : visible) {
            Layer line = Layer.line(one.withName(""));
            Layer values = dotted ? Layer.points("", line.x(), line.y()) : line;
            chart = chart.withPanel(
                    Axis.of(one),
                    events.length == 0
                            ? List.of(values)
                            : List.of(
                                    values,
                                    Layer.atX(chart.panels().isEmpty() ? text("browser.annotation") : "", events)));
        }
        return chart;
    }
}
