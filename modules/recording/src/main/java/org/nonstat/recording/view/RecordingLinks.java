package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Action;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.spi.Links;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.recording.events.Findings;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.signals.TimeAxis;
import org.openide.util.lookup.ServiceProvider;

/** Leads from a row of a result to its place on the traces, and from a range of a chart to the studies that take one. */
@ServiceProvider(service = Links.class, position = 200)
public final class RecordingLinks implements Links {
    /** It leads to the longest alarm, which a headline tells of, or else to the first change or state. */
    @Override
    public Optional<Action> ofResult(Result result, Host host) {
        return host.data()
                .filter(any -> Findings.hasPlaces(result))
                .flatMap(data -> link(
                        text("link.result"),
                        host,
                        () -> new Findings("", result, data, TimeAxis.of(data))
                                .markers().stream()
                                        .filter(marker -> marker.kind() != Marker.Kind.BASELINE)
                                        .min(Comparator.comparing((Marker marker) ->
                                                        !marker.channel().isEmpty())
                                                .thenComparingDouble(marker -> marker.kind() == Marker.Kind.ALARM
                                                        ? marker.from() - marker.to()
                                                        : 0))
                                        .map(marker -> new Span(marker.from(), marker.to()))));
    }

    @Override
    public Optional<Action> ofRow(Result result, Table table, int row, Host host) {
        return host.data()
                .filter(new TracesView()::leads)
                .flatMap(data -> Findings.stretch(table, row, data, TimeAxis.of(data)))
                .flatMap(stretch -> link(text("link.row"), host, () -> Optional.of(stretch)));
    }

    @Override
    public Optional<Action> ofPoint(Result result, Chart chart, double x, double y, Host host) {
        return host.data()
                .filter(data -> Findings.hasPlaces(result) && new TracesView().leads(data))
                .flatMap(data -> {
                    TimeAxis axis = TimeAxis.of(data);
                    Axis own = Axis.of(axis.fastest());
                    double place = x * (axis.fastest().clock() == Clock.ELAPSED ? Clock.SECOND : 1) - axis.origin();
                    return !own.label().equals(chart.x().label())
                                    || own.scale() != chart.x().scale()
                            ? Optional.empty()
                            : link(
                                    text("link.point"),
                                    host,
                                    () -> new Findings("", result, data, axis)
                                            .markers().stream()
                                                    .filter(marker -> marker.kind() == Marker.Kind.ALARM
                                                            && marker.channel().isEmpty()
                                                            && marker.from() <= place
                                                            && place <= marker.to())
                                                    .map(alarm -> new Span(alarm.from(), alarm.to()))
                                                    .findFirst()
                                                    .or(() -> Optional.of(new Span(place, place))));
                });
    }

    private static Optional<Action> link(String words, Host host, Supplier<Optional<Span>> stretch) {
        return host.data()
                .filter(new TracesView()::leads)
                .filter(any -> host.item().inputs().size() == 1)
                .flatMap(any -> host.workspace().find(host.item().inputs().get(0)))
                // The viewer of what was filtered has the user's marks and zoom.
                .map(input -> input.analysis().equals("filter")
                        ? host.workspace().find(input.inputs().get(0)).orElse(input)
                        : input)
                .map(shown -> Controls.action(
                        words,
                        () -> host.show(
                                shown,
                                TracesView.class,
                                viewer -> ((Viewer) viewer)
                                        .reveal(
                                                stretch.get(),
                                                TimeAxis.of(host.data().orElseThrow())))));
    }

    @Override
    public List<Action> ofRange(String from, String to, Host host) {
        return new Starter(host, Optional::empty).ofRange(from, to);
    }
}
