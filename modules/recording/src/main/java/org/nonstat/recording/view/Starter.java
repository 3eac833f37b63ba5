package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Series;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.signals.Channel;
import org.nonstat.recording.signals.Traces;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** Starts studies of some data as a viewer shows them: with its filter, its montage and its choice of channels. */
final class Starter {
    private static final String FILTER = "filter";
    private static final String LEARN = "learn";
    private static final String MARKS = "marks";
    private static final String BASELINE = "baseline";
    private static final String COLUMN = "column";

    private final Host host;
    private final Supplier<Optional<ViewerModel>> viewer;

    Starter(Host host, Supplier<Optional<ViewerModel>> viewer) {
        this.host = host;
        this.viewer = viewer;
    }

    /** The ends are places as a field takes them. */
    List<Action> ofRange(String from, String to) {
        String range = from + ":" + to;
        List<Action> actions = new ArrayList<>(List.of(
                Controls.action(text("range.baseline"), () -> amend("detect", BASELINE, old -> range)),
                Controls.action(
                        text("range.pattern"),
                        () -> Dialogs.ask(text("range.patternTitle"), text("range.state"), text("range.usualState"))
                                .ifPresent(name -> amend(
                                        LEARN,
                                        MARKS,
                                        old -> (old.contains("=") ? old + "," : "") + listed(name, from, to)))),
                Controls.action(
                        text("range.cut"),
                        () -> begin("cut", Arguments.none().with("from", from).with("to", to)))));
        latest("monitor")
                .ifPresent(study -> actions.add(
                        1,
                        Controls.action(
                                text("range.baselineOf", study.name()),
                                () -> amend(study.analysis(), BASELINE, old -> range))));
        return actions;
    }

    private static String listed(String name, String from, String to) {
        return name.replaceAll("[,;]", " ") + "=" + from + ":" + to;
    }

    /** Returns the action that starts an analysis, under its title, if that is installed. */
    Optional<Action> action(String analysis, Arguments arguments) {
        return Installed.analysis(analysis)
                .map(known -> Controls.action(Installed.descriptor(known).title(), () -> begin(analysis, arguments)));
    }

    /** Returns the ways to learn from what is marked: the file's annotations, and the user's own marks. */
    List<Action> learning() {
        return sources().entrySet().stream()
                .map(source -> Controls.action(
                        source.getKey(), () -> begin(LEARN, Arguments.none().with(MARKS, source.getValue()))))
                .toList();
    }

    private Map<String, String> sources() {
        Map<String, String> sources = new LinkedHashMap<>();
        viewer.get().ifPresent(model -> {
            List<Marker> stretches = model.found().markers().all().stream()
                    .filter(marker -> marker.to() > marker.from())
                    .toList();
            if (stretches.stream()
                    .anyMatch(marker -> marker.kind() == Marker.Kind.ANNOTATION
                            && marker.source().isEmpty())) {
                sources.put(text("learn.annotations"), "annotations");
            }
            String own = stretches.stream()
                    .filter(marker -> marker.kind() == Marker.Kind.MARK)
                    .map(marker -> listed(
                            marker.label(),
                            model.axis().position(marker.from()),
                            model.axis().position(marker.to())))
                    .collect(Collectors.joining(","));
            if (!own.isEmpty()) {
                sources.put(text("learn.marks"), own);
            }
        });
        return sources;
    }

    /** Starts an analysis that was chosen in the menus. Learning takes what is marked, if anything is. */
    void begin(String analysis) {
        begin(
                analysis,
                sources().values().stream()
                        .filter(any -> analysis.equals(LEARN))
                        .findFirst()
                        .map(marks -> Arguments.none().with(MARKS, marks))
                        .orElse(Arguments.none()));
    }

    void begin(String analysis, Arguments arguments) {
        Optional<Descriptor> descriptor = Installed.analysis(analysis).map(Installed::descriptor);
        Arguments filter = filter();
        String input = host.item().id();
        Arguments all = arguments;
        boolean stepped = !filter.asText().isEmpty() && !declares(descriptor, "band");
        if (stepped) {
            input = filtered(filter).id();
        } else {
            all = all.with(filter.asText());
        }
        Optional<String> column = viewer.get()
                .filter(model -> stepped || !model.setting().isBipolar())
                .flatMap(model -> column(model, analysis, descriptor));
        host.begin(
                "",
                analysis,
                input,
                column.isPresent() && !all.asText().containsKey(COLUMN) ? all.with(COLUMN, column.get()) : all);
    }

    private static boolean declares(Optional<Descriptor> analysis, String option) {
        return analysis.stream()
                .flatMap(known -> known.parameters().stream())
                .anyMatch(parameter -> parameter.name().equals(option));
    }

    /** The options of the viewer's filter, with the channels that take it where those are not all. */
    private Arguments filter() {
        return viewer.get()
                .map(model -> {
                    Traces traces = model.traces();
                    Arguments options = traces.setting().arguments();
                    return options.asText().isEmpty()
                                    || traces.sources().size()
                                            == Traces.recorded(traces.data()).size()
                            ? options
                            : options.with(COLUMN, columns(traces, traces.sources()));
                })
                .orElse(Arguments.none());
    }

    /** An analysis of all channels takes those that are shown, and any other the one that is chosen. */
    private static Optional<String> column(ViewerModel model, String analysis, Optional<Descriptor> descriptor) {
        Traces traces = model.traces();
        boolean several = Installed.analysis(analysis)
                .filter(known -> known.intake().takesSeveralSeries())
                .isPresent();
        boolean ofAll = several
                && (declares(descriptor, BASELINE)
                        || descriptor.orElseThrow().category() == Descriptor.Category.PREPARE);
        // A library is of one channel, and its page does not name that.
        if (!ofAll
                && (!model.chosenChannel().isEmpty()
                        || (analysis.equals(LEARN) && traces.shown().size() > 1))) {
            return Optional.of(model.mainChannel());
        }
        List<String> shown = traces.shown().stream()
                .map(Channel::name)
                .filter(name -> traces.setting().isBipolar() || traces.sources().contains(name))
                .toList();
        return shown.size() == traces.names().size() || shown.isEmpty()
                ? Optional.empty()
                : Optional.of(several ? columns(traces, shown) : shown.get(0));
    }

    /** A name with a comma in it is given by its number. */
    private static String columns(Traces traces, List<String> names) {
        List<String> all = traces.data().series().stream().map(Series::name).toList();
        return names.stream()
                .map(name -> name.contains(",") ? Integer.toString(all.indexOf(name) + 1) : name)
                .collect(Collectors.joining(","));
    }

    /** The step that filters as the viewer does. It is added unless it is there. */
    private Item filtered(Arguments filter) {
        return host.workspace().under(host.item().id()).stream()
                .filter(step -> step.analysis().equals(FILTER)
                        && step.arguments().asText().equals(filter.asText()))
                .findFirst()
                .orElseGet(() -> {
                    Item step = Item.study(
                            text(
                                    "filter.step",
                                    ViewerBar.words(
                                            viewer.get().orElseThrow().traces().setting(), true)),
                            FILTER,
                            List.of(host.item().id()),
                            filter,
                            Context.DEFAULT_SEED);
                    host.change(text("filter.undo"), workspace -> workspace.with(step));
                    return step;
                });
    }

    /** The latest study of an analysis that takes the data as they are shown. */
    private Optional<Item> latest(String analysis) {
        Workspace workspace = host.workspace();
        Map<String, String> filter = filter().without(COLUMN).asText();
        return workspace.items().stream()
                .filter(study -> study.analysis().equals(analysis)
                        && filterOf(workspace, study).equals(Optional.of(filter)))
                .reduce((older, newer) -> newer);
    }

    /** Changes an option of the latest such study, or begins one. */
    private void amend(String analysis, String option, UnaryOperator<String> change) {
        latest(analysis)
                .ifPresentOrElse(
                        study -> {
                            Item changed = study.with(
                                    study.arguments()
                                            .with(
                                                    option,
                                                    change.apply(study.arguments()
                                                            .asText()
                                                            .getOrDefault(option, ""))),
                                    study.seed());
                            host.change(text("range.undo", study.name()), all -> all.with(changed));
                            host.open(changed);
                        },
                        () -> begin(analysis, Arguments.none().with(option, change.apply(""))));
    }

    /** How a study sees these data filtered, by its own options or by a step before it; nothing if it is of other data. */
    private Optional<Map<String, String>> filterOf(Workspace workspace, Item study) {
        return Stream.concat(
                        Stream.of(study),
                        workspace
                                .find(study.inputs().get(0))
                                .filter(step -> step.analysis().equals(FILTER))
                                .stream())
                .filter(item -> item.inputs().get(0).equals(host.item().id()))
                .findFirst()
                .map(item -> {
                    Map<String, String> options = new HashMap<>(item.arguments().asText());
                    options.keySet().retainAll(Set.of("band", "notch", "montage"));
                    return options;
                });
    }
}
