package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import org.nonstat.api.Arguments;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.recording.events.BidsEvents;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Channel;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Mark;

/** What can be done with a stretch of the traces, and with the marks that the user has made. */
final class Marking {
    private static final List<String> OF_A_STRETCH =
            List.of("describe", "histogram", "stationarity", "changepoints", "correlate");
    private final ViewerModel model;
    private final Starter starter;
    private String lastLabel = text("mark.usual");

    Marking(ViewerModel model, Starter starter) {
        this.model = model;
        this.starter = starter;
    }

    JPopupMenu menu(Span span, Optional<Channel> under) {
        JPopupMenu menu = new JPopupMenu();
        menu.add(Controls.action(text("mark.name"), () -> name(span)));
        if (span.width() > 0) {
            String from = model.axis().position(span.from());
            String to = model.axis().position(span.to());
            starter.ofRange(from, to).forEach(menu::add);
            JMenu analyse = new JMenu(text("mark.analyse"));
            OF_A_STRETCH.forEach(
                    id -> starter.action(id, Arguments.none().with("from", from).with("to", to))
                            .ifPresent(analyse::add));
            menu.add(analyse);
            menu.addSeparator();
            menu.add(Controls.action(text("mark.zoom"), () -> {
                model.viewport().show(span.from(), span.width());
                model.setHighlight(Optional.empty());
            }));
        } else {
            under.ifPresent(channel -> menu.add(Controls.action(
                    text("mark.hide", channel.name()),
                    () -> model.set(model.setting()
                            .hiding(Stream.concat(model.setting().hidden().stream(), Stream.of(channel.name()))
                                    .collect(Collectors.toSet()))))));
        }
        return menu;
    }

    private void name(Span span) {
        Dialogs.ask(text("mark.title"), text("mark.label"), lastLabel).ifPresent(label -> {
            lastLabel = label;
            add(label, span);
        });
    }

    /** A rate that the user gave may be corrected later, so such data are marked by their rows. */
    void add(String label, Span span) {
        Host host = model.host();
        DoubleFunction<String> end =
                host.workspace().chain(host.item()).get(0).arguments().asText().containsKey("rate")
                        ? model.axis()::row
                        : model.axis()::position;
        change(
                text("mark.undoAdd", label),
                marks -> Stream.concat(marks, Stream.of(Mark.of(label, end.apply(span.from()), end.apply(span.to())))));
        model.setHighlight(Optional.empty());
    }

    void rename(Marker marker) {
        Dialogs.ask(text("mark.title"), text("mark.label"), marker.label())
                .ifPresent(label -> change(
                        text("mark.undoRename", marker.label()),
                        marks ->
                                marks.map(mark -> isOf(marker, mark) ? Mark.of(label, mark.from(), mark.to()) : mark)));
    }

    void delete(Marker marker) {
        change(text("mark.undoDelete", marker.label()), marks -> marks.filter(mark -> !isOf(marker, mark)));
        model.setHighlight(Optional.empty());
    }

    private boolean isOf(Marker marker, Mark mark) {
        return Markers.ofMark(mark, model.axis())
                .filter(Marker.of(marker.kind(), marker.label(), marker.from(), marker.to())::equals)
                .isPresent();
    }

    private void change(String name, UnaryOperator<Stream<Mark>> edit) {
        Item item = model.host().item();
        model.host()
                .change(
                        name,
                        workspace -> workspace.with(
                                item.withMarks(edit.apply(item.marks().stream()).toList())));
    }

    /** Saves some markers as the events of BIDS. */
    void export(List<Marker> markers) {
        if (!model.axis().isTimed()) {
            Dialogs.complain(text("mark.noRate"));
            return;
        }
        Dialogs.chooseToSave(
                        text("mark.exportTitle"),
                        UserFiles.stem(model.host().item().name()) + "_events",
                        "tsv")
                .ifPresent(file -> UserFiles.save(
                        file, out -> out.write(BidsEvents.of(markers).getBytes(StandardCharsets.UTF_8))));
    }
}
