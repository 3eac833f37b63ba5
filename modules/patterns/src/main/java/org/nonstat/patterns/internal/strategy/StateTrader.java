package org.nonstat.patterns.internal.strategy;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleToLongFunction;
import org.nonstat.api.Arguments;
import org.nonstat.api.Datasets;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.Strategy;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Numeric;
import org.nonstat.patterns.internal.recognition.WindowClassifier;
import org.openide.util.lookup.ServiceProvider;

/** Trades on the state that a library recognises in the latest window. */
@ServiceProvider(service = Functional.class, position = 60)
public final class StateTrader implements Strategy {
    private static final Parameter<Library> LIBRARY = Parameter.file(
                    "library", "The library of states.", file -> Library.in(Datasets.read(file)))
            .withTitle("Library")
            .whenEmpty("Required");
    private static final Parameter<String> LONG = Parameter.text("long", "STATE+…", "The states in which to be long.")
            .orElse("up")
            .withTitle("Long in");
    private static final Parameter<String> SHORT = Parameter.text(
                    "short", "STATE+…", "The states in which to be short.")
            .withTitle("Short in")
            .whenEmpty("None");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("state-trader", "Long or short by the recognised state, and out in any other")
                .withTitle("Trade the recognised state")
                .withKeywords("regime", "pattern", "library")
                .with(LIBRARY, LONG, SHORT);
    }

    @Override
    public int warmUp(Arguments arguments) {
        return arguments.get(LIBRARY).window() + 1;
    }

    @Override
    public Trader start(Arguments arguments) {
        Library library = arguments.get(LIBRARY);
        if (!(library.alphabet() instanceof Numeric numbers)
                || !Set.of("none", "diff", "log-return").contains(library.transform())) {
            throw NonstatException.badUsage(
                            "state-trader needs patterns of prices, their differences or their log-returns",
                            "Learn the library with one of those as its transform")
                    .about(LIBRARY.name());
        }
        Side[] sides = new Side[library.size()];
        Arrays.fill(sides, Side.FLAT);
        Optional<String> longs = arguments.has(SHORT) && !arguments.has(LONG) ? Optional.empty() : arguments.find(LONG);
        longs.ifPresent(names ->
                Arrays.stream(names.split("\\+", -1)).forEach(name -> sides[library.indexOf(name)] = Side.LONG));
        arguments
                .find(SHORT)
                .ifPresent(names -> Arrays.stream(names.split("\\+", -1))
                        .forEach(name -> sides[library.indexOf(name)] = Side.SHORT));
        WindowClassifier classifier = new WindowClassifier(library, library.window());
        DoubleToLongFunction coder = numbers.coder();
        double[] before = {Double.NaN};
        return price -> {
            double value = library.transform().equals("none")
                    ? price
                    : library.transform().equals("diff") ? price - before[0] : Math.log(price / before[0]);
            before[0] = price;
            int state = !Double.isNaN(value) && classifier.add(coder.applyAsLong(value))
                    ? classifier.read().state()
                    : -1;
            return state < 0 ? Side.FLAT : sides[state];
        };
    }
}
