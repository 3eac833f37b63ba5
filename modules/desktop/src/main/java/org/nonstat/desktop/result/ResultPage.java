package org.nonstat.desktop.result;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.desktop.chart.ChartView;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Columns;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Fold;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** A result as one scrolling page. It is built a part at a time, so that the window stays alive meanwhile. */
public final class ResultPage {

    /** What a page offers besides the result. */
    public interface Offers {

        /** Returns what stands beside the headline. */
        default Component beside() {
            return new JLabel();
        }

        /** Returns the ways to act on a warning. */
        default List<? extends Component> remedies(String warning) {
            return List.of();
        }

        default List<? extends Component> nextSteps() {
            return List.of();
        }

        /** Returns where a row leads. The action's name says so in a sentence. */
        default Optional<Action> ofRow(Table table, int row) {
            return Optional.empty();
        }

        default Optional<Action> ofPoint(Chart chart, double x, double y) {
            return Optional.empty();
        }

        /** Has something done whenever rows and points may lead elsewhere. */
        default void onLinksChange(Runnable told) {}
    }

    private static final int NARROWEST_FIGURE = 132;

    private final Result result;
    private final Offers offers;
    private final UnaryOperator<String> words;
    private final Stack page = new Stack(Theme.GAP + 2);
    private final JScrollPane scroller = Controls.page(page, text("result.name"));
    private final Map<Chart, ChartView> charts = new LinkedHashMap<>();

    private ResultPage(Result result, UnaryOperator<String> words, Offers offers) {
        this.offers = offers;
        this.result = result;
        this.words = words;
    }

    /** Builds a page, and hands it over when it is whole. The words are for the analysis' sentences. */
    public static void build(Result result, UnaryOperator<String> words, Offers offers, Consumer<JScrollPane> done) {
        ResultPage made = new ResultPage(result, words, offers);
        List<Runnable> steps = new ArrayList<>(List.of(made::answer));
        result.sections().forEach(section -> steps.add(() -> made.section(section)));
        steps.add(made::details);
        steps.add(() -> done.accept(made.scroller));
        Background.inTurns(steps);
    }

    private void answer() {
        Paragraph headline = Paragraph.heading(words.apply(result.toString()), 1.25);
        Glyph glyph = result.tone() == Result.Tone.NEUTRAL
                ? Glyph.NOTE
                : Glyph.valueOf(result.tone().name());
        JLabel tone = new JLabel(glyph.icon());
        tone.setBorder(BorderFactory.createEmptyBorder(3, 0, 0, 0));
        page.getAccessibleContext().setAccessibleDescription(headline.getText());
        page.add(new Row(Theme.GAP)
                .natural(tone)
                .wide(headline)
                .natural(offers.beside())
                .atTop());
        // What may void the answer comes before the figures that bear it out.
        warnings(warning -> result.severity(warning) == Result.Severity.SERIOUS);
        if (!result.keyFigures().isEmpty()) {
            page.add(new Columns(
                    NARROWEST_FIGURE,
                    Theme.GAP,
                    result.keyFigures().stream().map(this::keyFigure).toList()));
        }
        warnings(warning -> result.severity(warning) != Result.Severity.SERIOUS);
        List<? extends Component> next = offers.nextSteps();
        Flow steps = new Flow(Theme.MARGIN, Paragraph.quiet(text("result.next")));
        next.forEach(steps::add);
        Runnable show = () -> steps.setVisible(next.stream().anyMatch(Component::isVisible));
        show.run();
        offers.onLinksChange(show);
        page.add(steps);
    }

    private void warnings(Predicate<String> chosen) {
        result.warnings().stream().filter(chosen).forEach(warning -> {
            Paragraph sentence = new Paragraph(words.apply(warning));
            page.add(
                    switch (result.severity(warning)) {
                        case SERIOUS -> Card.callout(Glyph.ALERT, Theme.alert(), sentence, offers.remedies(warning));
                        case CAUTION ->
                            Card.callout(Glyph.CAUTION, Theme.caution(), sentence, offers.remedies(warning));
                        case NOTE -> Card.callout(Glyph.NOTE, Theme.accent(), sentence, offers.remedies(warning));
                    });
        });
    }

    private Component keyFigure(Figure figure) {
        Card card = new Card(Theme.quiet());
        String value = words.apply(figure.text());
        card.wide(new Stack(
                1,
                Paragraph.quiet(words.apply(figure.variable().title())),
                Paragraph.heading(value, value.length() > 10 ? 1 : 1.4),
                Paragraph.quiet(words.apply(figure.note()))));
        card.setToolTipText(PlainText.tip(words.apply(figure.variable().meaning())));
        card.getAccessibleContext()
                .setAccessibleDescription(words.apply(figure.variable().meaning()));
        return Controls.named(card, words.apply(figure.toString()));
    }

    private void section(Section section) {
        List<Table> tables =
                section.tables().stream().filter(table -> table.size() > 0).toList();
        if (!section.title().isEmpty()
                && !(section.sentences().isEmpty() && section.charts().isEmpty() && tables.isEmpty())) {
            Paragraph title = Paragraph.heading(words.apply(section.title()), 1.15);
            title.setBorder(BorderFactory.createCompoundBorder(
                    BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
                    BorderFactory.createEmptyBorder(Theme.GAP + 2, 0, 0, 0)));
            page.add(title);
        }
        section.sentences().forEach(sentence -> page.add(new Paragraph(words.apply(sentence))));
        section.charts().forEach(chart -> chart(page, chart));
        tables.forEach(table -> table(page, table, false, section.charts()));
    }

    private void chart(Stack into, Chart chart) {
        ChartView view = new ChartView(chart.withCaption(words.apply(chart.caption())));
        charts.put(chart, view);
        view.onClick((x, y) -> offers.ofPoint(chart, x, y).ifPresent(Controls::perform));
        into.add(new Stack(
                2, view, Paragraph.quiet(words.apply(chart.caption())), hint(() -> offers.ofPoint(chart, 0, 0), "")));
    }

    /** The sentence that says where a click leads. */
    private Paragraph hint(Supplier<Optional<Action>> link, String otherwise) {
        Paragraph hint = Paragraph.quiet("");
        Runnable say = () -> {
            Optional<String> led = link.get().map(action -> String.valueOf(action.getValue(Action.NAME)));
            hint.in(led.isPresent() ? Theme.accent() : Theme.quiet()).say(led.orElse(otherwise));
        };
        say.run();
        offers.onLinksChange(say);
        return hint;
    }

    /** A row leads to a chart of its own section if one reaches its place, and else to any that does. */
    private void table(Stack into, Table table, boolean details, List<Chart> nearest) {
        TableView view = new TableView(table, details, words);
        List<Chart> inSections = result.sections().stream()
                .flatMap(section -> section.charts().stream())
                .toList();
        Function<Place, Optional<Chart>> target = place -> Stream.of(nearest, inSections)
                .flatMap(List::stream)
                .filter(place::isOn)
                .findFirst();
        Stack whole = new Stack(Theme.TIGHT, Paragraph.heading(words.apply(table.title()), 1), new Flow(0, view));
        boolean charted = view.firstPlace().flatMap(target).isPresent();
        whole.add(hint(() -> offers.ofRow(table, 0), charted ? text("result.jump") : ""));
        view.onChoice(row -> offers.ofRow(table, row)
                .ifPresentOrElse(
                        Controls::perform,
                        () -> Place.of(table, row)
                                .ifPresent(place -> target.apply(place)
                                        .map(charts::get)
                                        .ifPresent(chart -> {
                                            chart.mark(place.from(), place.to(), view.spacing());
                                            chart.scrollRectToVisible(new Rectangle(chart.getSize()));
                                        }))));
        if (charted || offers.ofRow(table, 0).isPresent()) {
            view.pointWithHand();
        }
        // Sorting an excerpt would seem to find the extreme of all.
        result.shownTables().stream()
                .filter(all -> !details && all.name().equals(table.name()) && all.size() > table.size())
                .findFirst()
                .ifPresent(all ->
                        whole.add(new Flow(0, Controls.link(text("result.all", Words.count(all.size())), () -> {
                            whole.removeAll();
                            table(whole, all, false, nearest);
                            whole.revalidate();
                        }))));
        into.add(whole);
    }

    private void details() {
        Set<Object> shown = new HashSet<>(Set.of(result.headline()));
        for (Section section : result.sections()) {
            shown.addAll(section.sentences());
            shown.addAll(section.charts());
            section.tables().stream()
                    .filter(table -> IntStream.range(0, table.columns().size()).noneMatch(table::isDetail))
                    .forEach(shown::add);
        }
        Stack rest = new Stack(Theme.GAP + 2);
        List<Runnable> steps = new ArrayList<>();
        result.findings().stream()
                .filter(one -> !shown.contains(one))
                .forEach(one -> steps.add(() -> rest.add(new Paragraph(words.apply(one)))));
        if (!result.figures().isEmpty()) {
            steps.add(() -> rest.add(Paragraph.heading(text("result.figures"), 1)));
            result.figures()
                    .forEach(figure -> steps.add(() -> rest.add(new Stack(
                            0,
                            new Row(Theme.GAP)
                                    .wide(new Paragraph(
                                            words.apply(figure.variable().title())))
                                    .wide(Paragraph.heading(words.apply(figure.text()), 1))
                                    .atTop(),
                            Paragraph.quiet(words.apply(figure.variable().meaning()))))));
        }
        result.charts().stream().filter(one -> !shown.contains(one)).forEach(one -> steps.add(() -> chart(rest, one)));
        result.shownTables().stream()
                .filter(one -> one.size() > 0 && !shown.contains(one))
                .forEach(one -> steps.add(() -> table(rest, one, true, List.of())));
        if (!steps.isEmpty()) {
            steps.add(rest::revalidate);
            steps.add(() -> rest.scrollRectToVisible(new Rectangle(
                    0, -3 * Theme.MARGIN, 1, scroller.getViewport().getHeight())));
            page.add(new Fold(text("result.details"), 1.15, open -> {
                rest.setVisible(open);
                Background.inTurns(List.copyOf(steps));
                steps.clear();
            }));
            page.add(rest);
        }
    }
}
