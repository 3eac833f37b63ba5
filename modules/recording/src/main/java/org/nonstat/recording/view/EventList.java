package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.awt.BorderLayout;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractListModel;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;

/** The markers as a list, of all labels or of one. The chosen one is brought into view. */
final class EventList extends JPanel {
    private static final int MOST_LABELS = 30;
    private final ViewerModel model;
    private final Marking marking;
    private final JList<Marker> list = Controls.named(new JList<>(), text("events.list"));
    private final JButton kinds = Controls.chooser(text("events.kinds"), this::kinds);
    private final Paragraph empty = Controls.padded(Paragraph.quiet(""), Theme.GAP);
    private Markers markers = Markers.NONE;
    private List<Marker> listed = List.of();
    private Optional<Span> highlight = Optional.empty();
    private String only = "";
    private boolean filling;

    EventList(ViewerModel model, Marking marking, Action picture) {
        super(new BorderLayout());
        this.model = model;
        this.marking = marking;
        setBackground(list.getBackground());
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer(new EventRow(model));
        list.setFixedCellHeight(list.getFontMetrics(list.getFont()).getHeight() + Theme.TIGHT);
        list.setFixedCellWidth(1);
        list.addListSelectionListener(event -> {
            if (!filling && !event.getValueIsAdjusting()) {
                reveal();
            }
        });
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                list.setSelectedIndex(list.locationToIndex(event.getPoint()));
                reveal();
                if (SwingUtilities.isRightMouseButton(event)) {
                    offer(event.getPoint());
                }
            }
        });
        Controls.key(list, "ENTER", () -> offer(list.indexToLocation(Math.max(0, list.getSelectedIndex()))));
        Controls.key(list, "F2", () -> own().ifPresent(marking::rename));
        Controls.key(list, "DELETE", () -> own().ifPresent(marking::delete));

        JScrollPane rows = Controls.scrolled(list);
        JButton overlays = Controls.menuLink(text("events.overlays"), this::overlays);
        JButton export = Controls.named(
                Controls.menuLink(text("events.export"), () -> exports(picture)), text("events.exportName"));
        add(new Stack(
                        0,
                        Controls.padded(new Stack(0, kinds), Theme.TIGHT),
                        empty,
                        rows,
                        Controls.padded(new Flow(Theme.MARGIN, overlays, export), Theme.TIGHT))
                .growing(rows));
        model.onChange(this::refresh);
        fill();
    }

    private Optional<Marker> chosen() {
        return Optional.ofNullable(list.getSelectedValue());
    }

    private Optional<Marker> own() {
        return chosen().filter(marker -> marker.kind() == Marker.Kind.MARK);
    }

    private void reveal() {
        chosen().map(marker -> new Span(marker.from(), marker.to())).ifPresent(model::reveal);
    }

    private void offer(@Nullable Point at) {
        chosen().ifPresent(marker -> {
            JPopupMenu menu = marking.menu(new Span(marker.from(), marker.to()), Optional.empty());
            own().ifPresent(mark -> {
                menu.remove(0);
                menu.insert(Controls.action(text("events.rename"), () -> marking.rename(mark)), 0);
                menu.insert(Controls.action(text("events.delete"), () -> marking.delete(mark)), 1);
            });
            menu.show(list, at == null ? 0 : at.x, at == null ? 0 : at.y);
        });
    }

    private void refresh() {
        if (!markers.equals(model.found().markers())) {
            boolean more = model.found().markers().all().size() > markers.all().size();
            markers = model.found().markers();
            fill();
            if (more && model.isFollowing()) {
                list.ensureIndexIsVisible(listed.size() - 1);
            }
        } else if (!highlight.equals(model.highlight())) {
            select();
        }
    }

    private void fill() {
        only = markers.counts().containsKey(only) ? only : "";
        List<Marker> now = only.isEmpty()
                ? markers.all()
                : markers.all().stream()
                        .filter(marker -> marker.label().equals(only))
                        .toList();
        listed = now;
        filling = true;
        list.setModel(new AbstractListModel<Marker>() {
            @Override
            public int getSize() {
                return now.size();
            }

            @Override
            public Marker getElementAt(int index) {
                return now.get(index);
            }
        });
        filling = false;
        kinds.setText(PlainText.of(title(only)));
        empty.say(!now.isEmpty() ? "" : markers.equals(Markers.NONE) ? text("events.reading") : text("events.none"));
        select();
    }

    /** Selects the marker that is highlighted on the traces. */
    private void select() {
        highlight = model.highlight();
        Predicate<Marker> meant = marker -> highlight
                .filter(span -> span.from() == marker.from() && span.to() == marker.to())
                .isPresent();
        if (chosen().filter(meant).isEmpty()) {
            filling = true;
            list.clearSelection();
            highlight
                    .flatMap(span -> markers.within(span).stream().filter(meant).findFirst())
                    .map(listed::indexOf)
                    .ifPresent(index -> {
                        list.setSelectedIndex(index);
                        list.ensureIndexIsVisible(index);
                    });
            filling = false;
        }
    }

    private String title(String label) {
        return label.isEmpty()
                ? text("events.all", Words.count(markers.all().size()))
                : text(
                        "events.some",
                        Tags.cut(label, Theme.scaled(140), getFontMetrics(getFont())),
                        Words.count(markers.counts().getOrDefault(label, 0)));
    }

    private JPopupMenu kinds() {
        JPopupMenu menu = new JPopupMenu();
        Stream.concat(
                        Stream.of(""),
                        markers.counts().entrySet().stream()
                                .sorted(Map.Entry.<String, Integer>comparingByValue()
                                        .reversed())
                                .limit(MOST_LABELS)
                                .map(Map.Entry::getKey)
                                .sorted())
                .forEach(label -> menu.add(Controls.choice(title(label), label.equals(only), () -> {
                    only = label;
                    fill();
                })));
        return menu;
    }

    private JPopupMenu overlays() {
        JPopupMenu menu = new JPopupMenu();
        BiConsumer<String, String> add = (source, title) -> {
            JCheckBoxMenuItem item =
                    new JCheckBoxMenuItem(PlainText.of(title), model.overlays().isOn(source));
            item.addActionListener(event -> {
                model.overlays().turn(source, item.isSelected());
                model.findMarkers();
            });
            menu.add(item);
        };
        if (!model.overlays().isOn(Marker.Kind.ANNOTATION.name())
                || markers.all().stream().anyMatch(marker -> marker.kind() == Marker.Kind.ANNOTATION)) {
            add.accept(Marker.Kind.ANNOTATION.name(), text("events.annotations"));
        }
        model.found().studies().forEach(study -> add.accept(study.id(), study.name()));
        if (model.found().studies().isEmpty()) {
            menu.add(text("events.noStudies")).setEnabled(false);
        }
        return menu;
    }

    private JPopupMenu exports(Action picture) {
        List<Marker> own = markers.all().stream()
                .filter(marker -> marker.kind() == Marker.Kind.MARK)
                .toList();
        JPopupMenu menu = new JPopupMenu();
        menu.add(Controls.action(text("events.exportOwn"), () -> marking.export(own)))
                .setEnabled(!own.isEmpty());
        menu.add(Controls.action(text("events.exportListed"), () -> marking.export(listed)))
                .setEnabled(!listed.isEmpty());
        menu.add(picture);
        return menu;
    }
}
