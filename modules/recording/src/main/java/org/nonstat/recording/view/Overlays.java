package org.nonstat.recording.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.recording.events.Findings;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.recording.signals.Traces;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** The markers of a viewer: those of the file, the user's own, and what the studies of the same file have found. */
final class Overlays {
    private static final String HIDDEN = "traces.overlaysOff";
    private static final Set<Descriptor.Category> PLACELESS = Set.of(
            Descriptor.Category.EXPLORE,
            Descriptor.Category.FORECAST,
            Descriptor.Category.STRATEGIES,
            Descriptor.Category.PREPARE);

    /** The studies are those that have markers, and those that are switched off. */
    record Found(Markers markers, List<Item> studies, List<String> problems) {}

    private final Host host;
    /** The studies that found nothing to draw as they are set now. They are not run again as a file grows. */
    private final Set<Item> barren = ConcurrentHashMap.newKeySet();

    private @Nullable Dataset scanned;
    private List<Marker> inFile = List.of();

    Overlays(Host host) {
        this.host = host;
    }

    boolean isOn(String source) {
        return host.state().getProperty(HIDDEN, "").lines().noneMatch(source::equals);
    }

    void turn(String source, boolean on) {
        host.state()
                .setProperty(
                        HIDDEN,
                        Stream.concat(host.state().getProperty(HIDDEN, "").lines(), Stream.of(source))
                                .filter(other -> !on || !other.equals(source))
                                .distinct()
                                .collect(Collectors.joining("\n")));
    }

    /** The studies of this file alone that may have places to show. */
    List<Item> candidates() {
        Workspace workspace = host.workspace();
        return workspace
                .find(host.item().id())
                .map(item -> workspace.chain(item).get(0).id())
                .stream()
                .flatMap(file -> workspace.items().stream()
                        .filter(study -> study.inputs().size() == 1
                                && workspace.chain(study).get(0).id().equals(file)))
                .filter(study -> Installed.analysis(study.analysis())
                        .filter(known ->
                                !PLACELESS.contains(Installed.descriptor(known).category()))
                        .isPresent())
                .toList();
    }

    private synchronized List<Marker> ofFile(Traces traces) {
        if (!traces.data().equals(scanned)) {
            inFile = Markers.ofFile(traces.data(), traces.axis());
            scanned = traces.data();
        }
        return inFile;
    }

    /** Call it off the event thread. */
    Found find(Traces traces, Context context) {
        TimeAxis axis = traces.axis();
        List<Marker> all = new ArrayList<>(ofFile(traces));
        all.removeIf(marker -> marker.kind() == Marker.Kind.ANNOTATION && !isOn(Marker.Kind.ANNOTATION.name()));
        host.item().marks().forEach(mark -> Markers.ofMark(mark, axis).ifPresent(all::add));
        List<Item> studies = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Item study : candidates()) {
            if (!isOn(study.id())) {
                studies.add(study);
            } else if (!barren.contains(study)) {
                try {
                    host.result(study, context).ifPresent(result -> {
                        if (Findings.hasPlaces(result)) {
                            studies.add(study);
                            new Findings(study.id(), result, traces.data(), axis)
                                    .markers().stream()
                                            .filter(marker ->
                                                    marker.kind() != Marker.Kind.BASELINE || !all.contains(marker))
                                            .forEach(all::add);
                        } else {
                            barren.add(study);
                        }
                    });
                } catch (NonstatException e) {
                    problems.add(study.name() + ": " + FieldWords.common().explain(e));
                }
            }
        }
        return new Found(new Markers(all), studies, problems);
    }
}
