package org.nonstat.desktop;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javax.swing.Action;
import org.nonstat.api.Arguments;
import org.nonstat.workspace.Item;
import org.openide.windows.TopComponent;

/** The few places in which the desktop starts a particular analysis. Everything else comes from Lookup. */
final class Journeys {
    /** A way in for a new user: an analysis, and a sample with arguments that suit it. */
    record Journey(String title, String promise, String analysis, String sample, Map<String, String> forSample) {
        void trySample() {
            Importer.sample(
                    sample, item -> StudyWindow.begin(analysis, List.of(item.id()), arguments(forSample), true));
        }

        void tryOwnFile() {
            Importer.choose(item -> StudyWindow.begin(analysis, List.of(item.id()), Arguments.none(), true));
        }
    }

    static final List<Journey> ALL = List.of(
            new Journey(
                    "Check stationarity",
                    "How fast does the distribution change, and which window suits it?",
                    "stationarity",
                    "prices.csv",
                    Map.of()),
            new Journey(
                    "Test a strategy",
                    "Is a trading rule robust on a thousand possible futures, or was it lucky?",
                    "test",
                    "prices.csv",
                    Map.of(
                            "long",
                            "sma(fast) > sma(slow)",
                            "set",
                            "fast=10; slow=40",
                            "fee",
                            "0.0005",
                            "window",
                            "500")),
            new Journey(
                    "Monitor a recording",
                    "When does it leave its calm state, and in which channels?",
                    "detect",
                    "recording.csv",
                    Map.of("baseline", "0:200s")));

    private Journeys() {}

    private static Arguments arguments(Map<String, String> texts) {
        return Arguments.none().with(new TreeMap<>(texts));
    }

    /** What a range of a dataset can become. The ends are positions as an option takes them. */
    static List<Action> forRange(Item data, String from, String to) {
        String range = from + ":" + to;
        return List.of(
                Ui.action(
                        "Cut This Range",
                        () -> StudyWindow.begin(
                                "cut", List.of(data.id()), arguments(Map.of("from", from, "to", to)), true)),
                Ui.action(
                        "Make It the Baseline",
                        () -> amend(data, List.of("detect", "monitor"), "baseline", old -> range)),
                Ui.action(
                        "Add It to a Pattern…",
                        () -> Ui.ask("Add to a pattern", "Name of the state:", "calm")
                                .ifPresent(name -> amend(
                                        data,
                                        List.of("learn"),
                                        "marks",
                                        old -> (old.isEmpty() ? "" : old + ",") + name.replaceAll("[,;]", " ") + "="
                                                + range))));
    }

    /** Changes an option of the latest such study of the data, or begins one of the first analysis. */
    private static void amend(Item data, List<String> analyses, String option, UnaryOperator<String> change) {
        OpenWorkspace.INSTANCE.workspace().under(data.id()).stream()
                .filter(study -> analyses.contains(study.analysis()))
                .reduce((older, newer) -> newer)
                .ifPresentOrElse(
                        study -> {
                            ItemWindow.all().stream()
                                    .filter(window -> window.item().id().equals(study.id()))
                                    .forEach(TopComponent::close);
                            Item amended = study.with(
                                    study.arguments()
                                            .with(
                                                    option,
                                                    change.apply(study.arguments()
                                                            .asText()
                                                            .getOrDefault(option, ""))),
                                    study.seed());
                            OpenWorkspace.INSTANCE.update(study.id(), old -> amended);
                            ItemWindow.show(amended);
                        },
                        () -> StudyWindow.begin(
                                analyses.get(0),
                                List.of(data.id()),
                                Arguments.none().with(option, change.apply("")),
                                false));
    }
}
