package org.nonstat.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extension;
import org.nonstat.api.Functional;
import org.nonstat.api.Input;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.nonstat.api.Transform;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;

/** Extensions that do what a test tells them to, and are installed for one piece of work on this thread. */
final class Fakes {
    private Fakes() {}

    static <T> T installed(List<? extends Extension> extensions, Supplier<T> work) {
        List<T> value = new ArrayList<>();
        Lookups.executeWith(
                new ProxyLookup(Lookup.getDefault(), Lookups.fixed(extensions.toArray())), () -> value.add(work.get()));
        return value.get(0);
    }

    static Run run(Extension extension, Object... words) {
        return installed(List.of(extension), () -> Run.of(words));
    }

    static Descriptor with(String id, String... parameters) {
        return Descriptor.of(id, "A fake")
                .with(Arrays.stream(parameters)
                        .<Parameter<?>>map(name -> Parameter.text(name, "TEXT", "A fake."))
                        .toList());
    }

    static <T> Supplier<T> crash() {
        return () -> {
            throw new ArithmeticException("out of cheese");
        };
    }

    record Reader(Descriptor descriptor, Supplier<Match> match, Supplier<Dataset> data) implements DataReader {
        Reader(Descriptor descriptor) {
            this(descriptor, () -> Match.NO, crash());
        }

        @Override
        public Match match(Source source) {
            return match.get();
        }

        @Override
        public Dataset read(Source source, Arguments arguments, Context context) {
            return data.get();
        }
    }

    record Study(Descriptor descriptor, Supplier<Result> result) implements Analysis {
        Study(Descriptor descriptor) {
            this(descriptor, () -> Result.builder().finding("It ran.").build());
        }

        @Override
        public Result run(Input input, Arguments arguments, Context context) {
            return result.get();
        }
    }

    record Model(Descriptor descriptor, Supplier<Evolution> evolution) implements EvolutionModel {
        Model(Descriptor descriptor) {
            this(descriptor, crash());
        }

        @Override
        public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
            return evolution.get();
        }
    }

    record Change(Descriptor descriptor, Supplier<Series> series) implements Transform {
        @Override
        public Series apply(Series given) {
            return series.get();
        }
    }

    record Measure(Descriptor descriptor, Supplier<Double> value) implements Functional {
        @Override
        public double evaluate(Series path, Arguments arguments) {
            return value.get();
        }
    }

    record Writer(Descriptor descriptor, Supplier<byte[]> bytes) implements ResultWriter {
        @Override
        public void write(Result result, OutputStream out) throws IOException {
            out.write(bytes.get());
        }
    }
}
