package org.nonstat.trajectories.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** Writes a bundle as a column for each path. Paths come one by one and rows cut across them, so it is turned in tiles. */
final class BundleCsv {
    static final int MOST_PATHS = 100_000;

    private final PathSource bundle;
    private final int valuesInMemory;

    private final boolean timestamps;

    BundleCsv(PathSource bundle, boolean timestamps, int valuesInMemory) {
        this.timestamps = timestamps && bundle.timeline().clock() != Clock.NONE;
        this.bundle = bundle;
        this.valuesInMemory = valuesInMemory;
    }

    void write(OutputStream out, Context context) throws IOException {
        if (bundle.paths() > MOST_PATHS) {
            throw NonstatException.badUsage(
                            "a CSV file takes at most " + Words.count(MOST_PATHS) + " paths",
                            "End the name in .nsb, or ask for fewer paths")
                    .about("paths");
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        text.write(timestamps ? "step,time" : "step");
        for (int path = 1; path <= bundle.paths(); path++) {
            text.write(",path" + path);
        }
        text.write('\n');
        int rows = bundle.steps() + 1;
        int rowsPerTile = Math.min(rows, Math.max(1, valuesInMemory / bundle.paths()));
        double[][] tile = new double[rowsPerTile][bundle.paths()];
        for (int first = 0; first < rows; first += rowsPerTile) {
            int count = Math.min(rowsPerTile, rows - first);
            Context part = context.part("Writing the bundle", first / (double) rows, count / (double) rows);
            fill(tile, first, count, part);
            int batch = Math.max(context.threads(), 100_000 / bundle.paths());
            for (int done = 0; done < count; done += batch) {
                int from = done;
                int step = first + done;
                for (String line : part.map(
                        "Writing the bundle",
                        Math.min(batch, count - done),
                        row -> line(step + row, tile[from + row]))) {
                    text.write(line);
                }
            }
        }
        text.flush();
    }

    /** Making a path again for each tile costs far less than printing its numbers. */
    private void fill(double[][] tile, int first, int count, Context context) {
        ThreadLocal<double[]> buffers = ThreadLocal.withInitial(() -> new double[bundle.steps() + 1]);
        context.forEach("Drawing paths", bundle.paths(), path -> {
            double[] values = buffers.get();
            bundle.fill(path, values);
            for (int row = 0; row < count; row++) {
                tile[row][path] = values[first + row];
            }
        });
        buffers.remove();
    }

    private String line(int step, double[] values) {
        StringBuilder line = new StringBuilder()
                .append(step)
                .append(timestamps ? "," + bundle.timeline().timeText(step) : "");
        for (double value : values) {
            line.append(',').append(Words.exact(value));
        }
        return line.append('\n').toString();
    }
}
