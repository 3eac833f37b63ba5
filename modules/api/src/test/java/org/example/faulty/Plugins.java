package org.example.faulty;

import java.util.function.Supplier;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Result;
import org.nonstat.api.Source;

/** Extensions outside Nonstat's packages, which do what a test tells them. */
public final class Plugins {
    private Plugins() {}

    public static <T> T crash() {
        throw new IllegalArgumentException("out of range", new ArithmeticException("/ by zero"));
    }

    public record Reader(@Override Descriptor descriptor) implements DataReader {
        @Override
        public Match match(Source source) {
            return Match.NO;
        }

        @Override
        public Dataset read(Source source, Arguments arguments, Context context) {
            return crash();
        }
    }

    public record Study(Supplier<Descriptor> description, Supplier<Result> result) implements Analysis {
        @Override
        public Descriptor descriptor() {
            return description.get();
        }

        @Override
        public Result run(Input input, Arguments arguments, Context context) {
            return result.get();
        }
    }
}
