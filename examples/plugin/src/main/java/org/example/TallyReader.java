package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.openide.util.lookup.ServiceProvider;

/** Reads a line "TALLY", then one count on each line, written in strokes. */
@ServiceProvider(service = DataReader.class)
public final class TallyReader implements DataReader {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("tally", "Counts written in strokes");
    }

    @Override
    public Match match(Source source) throws IOException {
        return new String(source.head(), UTF_8).startsWith("TALLY") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        DoubleStream.Builder counts = DoubleStream.builder();
        try (LineNumberReader lines = new LineNumberReader(new InputStreamReader(source.open(), UTF_8))) {
            lines.readLine();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.matches("\\|*")) {
                    throw NonstatException.badData("this is no row of strokes", "Use only |")
                            .atLine(lines.getLineNumber());
                }
                counts.add(line.length());
            }
        }
        return Dataset.builder(source.name(), Dataset.Kind.TABLE)
                .series(List.of(Series.of("count", counts.build().toArray())))
                .build();
    }
}
