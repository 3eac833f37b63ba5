package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;

/** The workbench of one of several markets or paths, with the controls that choose among them. */
final class Chooser extends JPanel {
    private static final int LONGEST_MENU = 30;

    /**
     * What there is to choose from, by numbers from 0.
     *
     * @param order the numbers as they are stepped through
     * @param titles what each is called
     * @param shortcuts the numbers that the menu offers, by their names there
     * @param paths whether they are possible futures, and not real markets
     */
    record Choices(
            List<Integer> order,
            IntFunction<String> titles,
            Map<String, Integer> shortcuts,
            IntFunction<Workbench.Content> contents,
            boolean paths) {
        /** Each is offered under its title. */
        static Choices of(
                int count, IntFunction<String> titles, IntFunction<Workbench.Content> contents, boolean paths) {
            Map<String, Integer> shortcuts = new LinkedHashMap<>();
            IntStream.range(0, count > LONGEST_MENU ? 0 : count)
                    .forEach(number -> shortcuts.put(titles.apply(number), number));
            return new Choices(IntStream.range(0, count).boxed().toList(), titles, shortcuts, contents, paths);
        }

        /** Prepares the first, off the event thread. */
        Function<Host, JComponent> prepared() {
            Workbench.Content first = contents.apply(order.get(0));
            return host -> new Chooser(host, this, first);
        }
    }

    private final Host host;
    private final Choices choices;
    private Workbench bench;
    private int shown;
    private int wanted;

    private Chooser(Host host, Choices choices, Workbench.Content first) {
        super(new BorderLayout());
        this.host = host;
        this.choices = choices;
        shown = choices.order().get(0);
        wanted = shown;
        bench = bench(first);
        add(bench);
    }

    private Workbench bench(Workbench.Content content) {
        return new Workbench(host, content, choices.order().size() == 1 ? List.of() : controls(), choices.paths());
    }

    private List<JComponent> controls() {
        JButton menu = Controls.chooser(choices.paths() ? text("chooser.path") : text("chooser.market"), this::menu);
        menu.setText(PlainText.of(
                Tags.cut(choices.titles().apply(shown), Theme.scaled(260), menu.getFontMetrics(menu.getFont()))));
        return List.of(menu);
    }

    private JPopupMenu menu() {
        JPopupMenu menu = new JPopupMenu();
        choices.shortcuts()
                .forEach((title, number) ->
                        menu.add(Controls.choice(title, number == shown, () -> show(number, any -> {}))));
        if (!choices.shortcuts().isEmpty()) {
            menu.addSeparator();
        }
        int place = choices.order().indexOf(shown);
        menu.add(Controls.action(
                        text("chooser.next"), () -> show(choices.order().get(place + 1), any -> {})))
                .setEnabled(place + 1 < choices.order().size());
        menu.add(Controls.action(text("chooser.number"), this::askNumber));
        return menu;
    }

    private void askNumber() {
        String most = Words.count(choices.order().size());
        Dialogs.ask(text("chooser.title"), text("chooser.ask", most), Integer.toString(shown + 1))
                .ifPresent(typed -> {
                    int number = typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0;
                    if (number >= 1 && number <= choices.order().size()) {
                        show(number - 1, any -> {});
                    } else {
                        Dialogs.complain(text("chooser.wrong", typed, most));
                    }
                });
    }

    /** Shows the one that has a title, or stays where none has. */
    void show(String title, Consumer<Workbench> then) {
        show(
                choices.order().stream()
                        .filter(number -> choices.titles().apply(number).equals(title))
                        .findFirst()
                        .orElse(shown),
                then);
    }

    void show(int number, Consumer<Workbench> then) {
        wanted = number;
        putClientProperty(Controls.BUSY, number != shown);
        if (number == shown) {
            then.accept(bench);
            return;
        }
        Background.start(
                "",
                (task, fraction) -> {},
                context -> choices.contents().apply(number),
                content -> {
                    if (wanted == number) {
                        shown = number;
                        bench = bench(content);
                        Controls.replace(this, bench);
                        validate();
                        show(number, then);
                    }
                },
                failure -> {
                    putClientProperty(Controls.BUSY, false);
                    Dialogs.complain(failure);
                });
    }
}
