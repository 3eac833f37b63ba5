package org.nonstat.desktop.form;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.nonstat.api.Dataset;
import org.nonstat.api.Intake;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;

/** What the controls offer from the data: the names of the series, the times, the texts of the annotations, and the other files of the workspace. */
public record DataHints(
        List<String> series,
        boolean severalSeries,
        Timeline timeline,
        List<String> annotations,
        Supplier<List<Path>> files) {

    public static final DataHints NONE = new DataHints(List.of(), true, Timeline.indexed(0), List.of(), List::of);

    private static final int MOST_SERIES = 2000;
    private static final int MOST_ANNOTATIONS = 12;

    /** Call it off the event thread. */
    public static DataHints of(Dataset dataset, Intake intake, Supplier<List<Path>> files) {
        return new DataHints(
                dataset.series().stream().limit(MOST_SERIES).map(Series::name).toList(),
                intake.takesSeveralSeries(),
                dataset.series().isEmpty()
                        ? Timeline.indexed(0)
                        : dataset.main().timeline(),
                dataset.events().stream()
                        .map(org.nonstat.api.Event::label)
                        .distinct()
                        .limit(MOST_ANNOTATIONS)
                        .toList(),
                files);
    }
}
