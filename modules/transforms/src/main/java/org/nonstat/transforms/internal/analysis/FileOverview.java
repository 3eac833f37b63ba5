package org.nonstat.transforms.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nonstat.api.Clock;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Event;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;

/** Says in words what a whole file is, whichever of its series and rows were chosen. */
final class FileOverview {
    static final Variable MAIN =
            Variable.of("Main series", Quantity.TEXT, "The series that an analysis takes unless another is named.");

    private static final int LABELS_NAMED = 3;

    private final Dataset dataset;
    private final int count;

    FileOverview(Dataset dataset) {
        this.dataset = dataset;
        this.count = dataset.series().size();
    }

    String headline() {
        String marks = Words.count(dataset.events().size(), "annotation");
        if (count == 0) {
            return "The file holds no numeric series" + (dataset.events().isEmpty() ? "." : ", but " + marks + ".");
        }
        return what(dataset.main()) + (dataset.events().isEmpty() ? "" : ", with " + marks) + ".";
    }

    private String what(Series main) {
        Timeline timeline = main.timeline();
        String span = Spelling.span(timeline);
        return switch (dataset.kind()) {
            case QUOTES -> "Market prices: " + quotes(timeline) + span;
            case CATALOGUE -> "A catalogue of " + Words.count(main.size(), "event") + span;
            case RECORDING -> "A recording of " + Words.count(count, "channel") + recorded(timeline);
            case TEXT -> "A text of " + Words.count(main.size(), "letter");
            case BUNDLE ->
                "A bundle of " + Words.count(count, "simulated path") + " of " + Words.count(main.size() - 1, "step");
            case TABLE ->
                dataset.attachment(Object.class).isPresent() && reader().isPresent()
                        ? reader().get().title() + ", with " + Words.count(count) + " series of "
                                + Words.count(main.size(), "value")
                        : "A table of " + Words.count(count) + " numeric series in " + Words.count(main.size(), "row")
                                + span;
        };
    }

    private String quotes(Timeline timeline) {
        boolean bars = dataset.series().stream().anyMatch(series -> series.role() == Series.Role.HIGH);
        String counted = Words.count(timeline.size(), bars ? "bar" : "quote");
        return timeline.rate().isPresent() && bars
                ? counted + " of " + Quantity.DURATION.spell(1 / timeline.rate().getAsDouble())
                : counted;
    }

    private String recorded(Timeline timeline) {
        if (timeline.rate().isEmpty()) {
            return " and " + Words.count(timeline.size(), "row");
        }
        boolean oneRate =
                dataset.series().stream().allMatch(one -> one.timeline().rate().equals(timeline.rate()));
        int pieces = timeline.pieceBounds().length - 1;
        return (oneRate
                        ? " at "
                                + Quantity.NUMBER.in("Hz").spell(timeline.rate().getAsDouble())
                        : " at several rates")
                + ", "
                + Quantity.DURATION.spell(timeline.size() / timeline.rate().getAsDouble()) + " long"
                + (pieces > 1 ? " in " + Words.count(pieces, "piece") : "");
    }

    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of(Variable.of("Series", Quantity.COUNT, "The numeric columns or channels."), count));
        if (count > 0) {
            Series main = dataset.main();
            figures.add(Figure.of(MAIN, main.name()));
            figures.add(Figure.of(Variable.of("Rows", Quantity.COUNT, "The length of the main series."), main.size()));
            if (main.timeline().clock() != Clock.NONE) {
                figures.add(Figure.of(
                        Variable.of("Sampled", Quantity.TEXT, "The usual step between the values of the main series."),
                        main.timeline().rate().isPresent() ? Spelling.rate(main.timeline()) : "irregularly"));
            }
        }
        if (!dataset.events().isEmpty()) {
            figures.add(Figure.of(
                    Variable.of("Annotations", Quantity.COUNT, "The moments and stretches that are marked."),
                    dataset.events().size()));
        }
        return figures;
    }

    String annotations() {
        Map<String, Long> byLabel = dataset.events().stream()
                .collect(Collectors.groupingBy(Event::label, LinkedHashMap::new, Collectors.counting()));
        return (byLabel.size() > LABELS_NAMED
                        ? "Of " + Words.count(byLabel.size()) + " different annotations, the commonest are "
                        : "It has ")
                + byLabel.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(LABELS_NAMED)
                        .map(entry -> Words.quoted(entry.getKey()) + " (" + Words.count(entry.getValue(), "time") + ")")
                        .collect(Collectors.joining(", "))
                + ".";
    }

    String reading() {
        String guesses = dataset.guesses().entrySet().stream()
                .map(guess -> guess.getKey() + ": " + guess.getValue())
                .filter(guess -> !guess.startsWith("made with "))
                .collect(Collectors.joining("; "));
        return guesses.isEmpty() ? "Nothing had to be guessed." : "With " + guesses + ".";
    }

    private Optional<Descriptor> reader() {
        return Optional.ofNullable(dataset.guesses().get("reader"))
                .flatMap(id -> Extensions.find(DataReader.class, id))
                .map(DataReader::descriptor);
    }
}
