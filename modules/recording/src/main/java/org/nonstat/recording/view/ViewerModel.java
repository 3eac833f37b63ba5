package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Viewport;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Worker;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Channel;
import org.nonstat.recording.signals.Setting;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.recording.signals.Traces;
import org.openide.util.ChangeSupport;

/** What a viewer shows, and all that the user has chosen in it. It tells its listeners on the event thread. */
final class ViewerModel {
    /** A longer recording is not read ahead, but only as far as it is looked at. */
    private static final long MOST_READ_AHEAD = 200_000_000;

    private static final int FEWEST_SAMPLES = 8;
    private static final double MOST_GAIN = 1024;
    private static final String SPAN = "traces.span.";

    private final Host host;
    private final Worker worker;
    private final ChangeSupport changes = new ChangeSupport(this);
    private final Viewport viewport;
    private final Overlays overlays;
    private final Latest<Traces> reading;
    private final Latest<Overlays.Found> finding;
    private Traces traces;
    private Setting setting;
    private Overlays.Found found = new Overlays.Found(Markers.NONE, List.of(), List.of());
    private Optional<Span> highlight = Optional.empty();
    private Context readingAhead = Context.create();
    private boolean summarised;
    private boolean rereading;
    private String problem = "";

    ViewerModel(Host host, Traces none, Worker worker) {
        this.host = host;
        this.worker = worker;
        traces = none;
        setting = Setting.recall(host.state());
        overlays = new Overlays(host);
        TimeAxis axis = none.axis();
        viewport = new Viewport(axis.length(), FEWEST_SAMPLES * TimeAxis.step(axis.fastest()));
        // Rows and microseconds are different places.
        if (!viewport.keepIn(host.state(), SPAN + axis.isTimed())) {
            viewport.show(0, axis.usualPage());
        }
        // The window makes its views anew when the file first changes, and this one must then go on where the last was.
        if (isFollowing()) {
            viewport.show(
                    viewport.length(),
                    viewport.span().from() == 0 && !axis.isPaged()
                            ? viewport.length()
                            : viewport.span().width());
        }
        reading = new Latest<>(worker, this::reading, this::take, this::fail);
        finding = new Latest<>(
                worker,
                this::finding,
                now -> {
                    announce(now.markers());
                    found = now;
                    changes.fireChange();
                },
                this::fail);
        reading.ask();
    }

    private Function<Context, Traces> reading() {
        Traces old = traces;
        Setting wanted = setting;
        boolean anew = rereading;
        rereading = false;
        return context -> old.with(anew ? host.read(context) : old.data(), wanted, context);
    }

    private Function<Context, Overlays.Found> finding() {
        Traces now = traces;
        return context -> overlays.find(now, context);
    }

    private void take(Traces made) {
        boolean grown = made.axis().length() != viewport.length();
        boolean atEnd = viewport.span().to() >= viewport.length() * (1 - 1e-9);
        boolean whole = atEnd && viewport.span().from() == 0 && !made.axis().isPaged();
        traces = made;
        problem = "";
        if (grown) {
            viewport.setLength(made.axis().length());
            viewport.show(
                    atEnd ? viewport.length() : viewport.span().from(),
                    whole ? viewport.length() : viewport.span().width());
            finding.ask();
        } else {
            summarised = false;
        }
        readAhead(made);
        changes.fireChange();
    }

    /** The viewer may be behind another tab, so a new alarm is told in the status bar. */
    private void announce(Markers now) {
        double known = Double.parseDouble(kept("announced", "-1"));
        now.all().stream()
                .filter(marker -> marker.kind() == Marker.Kind.ALARM && marker.from() > known)
                .reduce((earlier, later) -> later)
                .ifPresent(alarm -> {
                    host.state().setProperty("traces.announced", Double.toString(alarm.from()));
                    if (isFollowing()) {
                        Dialogs.alert(text(
                                "viewer.alarm",
                                host.item().name(),
                                axis().spell(alarm.from(), Clock.SECOND),
                                alarm.channel() + alarm.detail()));
                    }
                });
    }

    private void readAhead(Traces made) {
        readingAhead.cancel();
        if (made.samples() <= MOST_READ_AHEAD) {
            readingAhead = worker.start(
                    "",
                    (task, fraction) -> {},
                    context ->
                            made.summarise(made.shown(), new Span(0, made.axis().length()), () -> {
                                context.checkCancelled();
                                return false;
                            }),
                    done -> {
                        summarised |= made.equals(traces);
                        changes.fireChange();
                    },
                    failure -> {});
        }
    }

    /** A montage that does not suit is given up, so that there is always something to see. */
    private void fail(Throwable failure) {
        String words = FieldWords.common().explain(failure);
        if (!setting.equals(traces.setting()) && !reading.isRunning()) {
            set(traces.setting());
            Dialogs.complain(words);
        }
        problem = words;
        changes.fireChange();
    }

    void onChange(Runnable told) {
        changes.addChangeListener(event -> told.run());
    }

    Host host() {
        return host;
    }

    Viewport viewport() {
        return viewport;
    }

    Traces traces() {
        return traces;
    }

    TimeAxis axis() {
        return traces.axis();
    }

    Setting setting() {
        return setting;
    }

    Overlays overlays() {
        return overlays;
    }

    Overlays.Found found() {
        return found;
    }

    Optional<Span> highlight() {
        return highlight;
    }

    boolean isSummarised() {
        return summarised;
    }

    boolean isBusy() {
        return reading.isRunning() || finding.isRunning();
    }

    /** Returns what has gone wrong, if anything. */
    Optional<String> problem() {
        return Stream.concat(Stream.of(problem), found.problems().stream())
                .filter(words -> !words.isEmpty())
                .findFirst();
    }

    void set(Setting wanted) {
        setting = wanted;
        wanted.store(host.state());
        reading.ask();
        changes.fireChange();
    }

    /** Reads the file as it is now. */
    void reread() {
        rereading = true;
        reading.ask();
    }

    void findMarkers() {
        finding.ask();
        changes.fireChange();
    }

    private String kept(String key, String usual) {
        return host.state().getProperty("traces." + key, usual);
    }

    private void keep(String key, Object value) {
        if (!value.toString().equals(host.state().setProperty("traces." + key, value.toString()))) {
            changes.fireChange();
        }
    }

    double gain() {
        return Double.parseDouble(kept("gain", "1"));
    }

    /** Two steps double the gain, and steps down lead back to exactly 1. */
    void changeGain(int steps) {
        keep(
                "gain",
                Math.max(
                        1 / MOST_GAIN,
                        Math.min(
                                MOST_GAIN, Math.pow(2, Math.round(2 * Math.log(gain()) / Math.log(2) + steps) / 2.0))));
    }

    int firstChannel() {
        return Integer.parseInt(kept("first", "0"));
    }

    void setFirstChannel(int index) {
        keep("first", index);
    }

    /** Returns the number of channels on the screen, or 0 for as many as can be read. */
    int lanes() {
        return Integer.parseInt(kept("lanes", "0"));
    }

    void setLanes(int count) {
        keep("lanes", count);
    }

    /** Returns the channel whose name was clicked, or an empty string. */
    String chosenChannel() {
        String name = kept("chosen", "");
        return traces.shown().stream().anyMatch(channel -> channel.name().equals(name)) ? name : "";
    }

    /** Returns the chosen channel, or else the main one of the data if that is shown, or else the first. */
    String mainChannel() {
        List<String> shown = traces.shown().stream().map(Channel::name).toList();
        return Stream.concat(Stream.of(chosenChannel(), traces.data().main().name()), shown.stream())
                .filter(shown::contains)
                .findFirst()
                .orElse("");
    }

    void chooseChannel(String name) {
        keep("chosen", name);
    }

    boolean isFollowing() {
        return Boolean.parseBoolean(kept("follow", "false"));
    }

    void setFollowing(boolean now) {
        keep("follow", now);
        if (now) {
            viewport.show(viewport.length(), viewport.span().width());
        }
    }

    void setHighlight(Optional<Span> span) {
        highlight = span;
        changes.fireChange();
    }

    /** Goes to a stretch, with some of what led up to it. The scale stays, unless no wave can be made out at it. */
    void reveal(Span stretch) {
        double page = axis().usualPage();
        double now = viewport.span().width();
        double width = now <= 6 * page ? now : Math.max(page, Math.min(3 * page, 1.5 * stretch.width()));
        viewport.show(
                stretch.width() <= 0.8 * width ? stretch.at(0.5) - width / 2 : stretch.from() - 0.4 * width, width);
        setHighlight(Optional.of(stretch));
    }
}
