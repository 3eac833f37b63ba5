package org.example.released;

import org.nonstat.api.Arguments;
import java.util.Arrays;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;
import org.nonstat.api.Source;
import static java.nio.charset.StandardCharsets.UTF_8;

@ServiceProvider(service = DataReader.class)
public final class LengthsReader implements DataReader {
    private static final Parameter<Integer> PLUS = Parameter.integer("plus", "Added to each length.", 0, 9).orElse("0");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("lengths", "The lengths of the words of a text").with(PLUS);
    }

    @Override
    public Match match(Source source) throws IOException {
        return new String(source.head(), UTF_8).startsWith("WORDS") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        try (InputStream in = source.open()) {
            double[] lengths = Arrays.stream(new String(in.readAllBytes(), UTF_8).split("\\s+"))
                    .mapToDouble(word -> word.length() + arguments.get(PLUS))
                    .toArray();
            return Dataset.builder(source.name(), Dataset.Kind.TABLE)
                    .series(List.of(Series.of("length", lengths)))
                    .build();
        }
    }
}
