package org.nonstat.output.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;

/** A dataset as one CSV table: the time, the series, then the text columns. */
public record DatasetCsv(Dataset dataset) implements Product {
    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public void write(String extension, OutputStream out, Context context) throws IOException {
        Timeline timeline = dataset.main().timeline();
        Table.Builder<Integer> table = Table.of("data", timeline.size());
        if (timeline.clock() == Clock.ELAPSED) {
            table.column("seconds", row -> timeline.time(row) / (double) Clock.SECOND);
        } else if (timeline.clock() != Clock.NONE) {
            table.column("time", timeline::timeText);
        }
        for (Series series : dataset.series()) {
            if (series.size() != timeline.size()) {
                throw NonstatException.badData(
                                series.name() + " and " + dataset.main().name()
                                        + " differ in rate or length, and one table cannot hold both",
                                "Choose series of one rate with --column")
                        .about("column");
            }
            table.column(series.name(), series::get);
        }
        dataset.labels().forEach(labels -> table.column(labels.name(), row -> labels.get(timeline.row(row))));
        CsvWriter.write(table.build(), out, context);
    }
}
