package org.nonstat.patterns.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.nonstat.patterns.internal.model.Alphabet;
import org.nonstat.patterns.internal.model.Binned;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Numeric;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Shaped;
import org.nonstat.patterns.internal.model.StoredDistribution;
import org.openide.util.lookup.ServiceProvider;

/** Reads the library file of docs/patterns.md. Its series are the patterns' shares. */
@ServiceProvider(service = DataReader.class, position = 220)
public final class LibraryReader implements DataReader {
    private static final int VERSION = 2;
    private static final int MOST_BYTES = 64 << 20;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("library", "The states that learn saved, or your own, in JSON")
                .withTitle("Library of states");
    }

    @Override
    public Match match(Source source) throws IOException {
        String head = new String(source.head(), UTF_8)
                .replace("\uFEFF", "")
                .replace("\uFFFD", "")
                .replace("\0", "")
                .stripLeading();
        return head.startsWith("{") && (head.contains("\"patterns\"") || head.contains("nonstat-library"))
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        try (InputStream in = source.open()) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw NonstatException.badData(
                        "the library has more than the limit of 64 MiB", "Check that it is the right file");
            }
            Library library = parse(bytes);
            return Dataset.builder(source.name(), Dataset.Kind.TABLE)
                    .attachment(library)
                    .series(library.regimes().stream()
                            .map(regime -> Series.of(regime.name(), regime.shares()))
                            .toList())
                    .build();
        }
    }

    public static Library parse(byte[] json) throws IOException {
        try {
            return library(new JsonField(
                    new ObjectMapper()
                            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .readTree(json),
                    ""));
        } catch (JsonProcessingException e) {
            throw NonstatException.badData(
                            "it is not valid JSON: "
                                    + e.getOriginalMessage()
                                            .replaceAll("\\s*\\((start marker|for \\w+ starting)[\\s\\S]*", ""),
                            "Correct it")
                    .atLine(e.getLocation() == null ? 1 : e.getLocation().getLineNr());
        }
    }

    private static Library library(JsonField root) {
        if (root.get("version").whole(1, Integer.MAX_VALUE) > VERSION) {
            throw NonstatException.badData(
                    "the library is of version " + root.get("version").node()
                            + ", and this Nonstat reads up to version " + VERSION,
                    "Use a newer Nonstat");
        }
        root.only(
                "format",
                "version",
                "window",
                "transform",
                "scaled",
                "edges",
                "letters",
                ShapesField.NAME,
                "patterns",
                "transitions",
                "transitionTime");
        int window = root.get("window").whole(2, 1_000_000_000);
        List<JsonField> patterns = root.get("patterns").items(1, Library.MOST_PATTERNS);
        patterns.forEach(pattern -> pattern.only("name", "colour", "probability", "level", "shares", "law", "dwell"));
        Alphabet alphabet = alphabet(root, patterns, window);
        List<JsonField> rows =
                root.has("transitions") ? root.get("transitions").items(patterns.size(), patterns.size()) : List.of();
        List<Regime> regimes = new ArrayList<>();
        for (JsonField pattern : patterns) {
            String name =
                    pattern.get("name").text("\\S(.{0,198}\\S)?", "a text of one line, with no space at its ends");
            if (regimes.stream().anyMatch(regime -> regime.name().equals(name)) || Library.isReserved(name)) {
                throw pattern.get("name")
                        .wrong("unlike the other names, and neither '" + Library.UNKNOWN + "' nor '"
                                + Library.TRANSITION + "'");
            }
            StoredDistribution stated = alphabet instanceof Numeric ? distribution(pattern.get("law")) : null;
            double[] shares = shares(root, pattern, alphabet, stated);
            regimes.add(new Regime(
                    name,
                    pattern.has("colour")
                            ? pattern.get("colour").text("#\\p{XDigit}{6}", "a colour such as #0072b2")
                            : Regime.colour(regimes.size()),
                    pattern.has("probability") ? pattern.get("probability").number(0, 1) : 1.0 / patterns.size(),
                    shares,
                    pattern.has("level")
                            ? pattern.get("level").number(0, 2)
                            : alphabet.sampling(window).level(shares),
                    stated,
                    pattern.has("dwell") ? time(pattern.get("dwell")) : StoredDistribution.constant(10.0 * window),
                    rows.isEmpty()
                            ? new double[patterns.size()]
                            : rows.get(regimes.size()).shares(patterns.size(), false)));
        }
        return new Library(
                window,
                root.has("transform")
                        ? root.get("transform").text("[a-z0-9-]+", "a transform, such as none or log-return")
                        : "none",
                alphabet,
                regimes,
                root.has("transitionTime") ? time(root.get("transitionTime")) : StoredDistribution.constant(0));
    }

    private static Alphabet alphabet(JsonField root, List<JsonField> patterns, int window) {
        if (!root.has(ShapesField.NAME)) {
            return root.has("letters") ? letters(root.get("letters")) : binned(root, patterns, window);
        }
        if (root.get("version").whole(1, VERSION) < ShapesField.SINCE) {
            throw root.get("version").wrong(ShapesField.SINCE + " in a library that has " + ShapesField.NAME);
        }
        if (root.has("letters")) {
            throw root.get("letters").wrong("left out of a library that has " + ShapesField.NAME);
        }
        if (!root.has("edges")) {
            throw root.get("edges").wrong("given in a library that has " + ShapesField.NAME);
        }
        return new Shaped(binned(root, patterns, window), ShapesField.read(root.get(ShapesField.NAME)));
    }

    /** A distribution gives the shares of bins, but says nothing of shapes. */
    private static double[] shares(
            JsonField root, JsonField pattern, Alphabet alphabet, @Nullable StoredDistribution stated) {
        if (alphabet instanceof Shaped shaped) {
            return ShapesField.shares(pattern.get("shares"), shaped);
        }
        return stated != null && !(pattern.has("shares") && root.has("edges"))
                ? ((Binned) alphabet).shares(stated)
                : pattern.get("shares").shares(alphabet.size(), false);
    }

    private static Binned binned(JsonField root, List<JsonField> patterns, int window) {
        int scaling = root.get("scaled").flag(false) ? window : 0;
        return root.has("edges")
                ? new Binned(root.get("edges").rising(0), scaling)
                : Binned.over(
                        patterns.stream()
                                .flatMapToDouble(pattern ->
                                        distribution(pattern.get("law")).spread(400))
                                .toArray(),
                        window,
                        scaling);
    }

    private static Letters letters(JsonField field) {
        field.only("gram", "vowels", "sorted", "known");
        List<String> known = field.has("known")
                ? field.get("known").items(0, 100_000).stream()
                        .map(item -> item.text("(?s).+", "a letter or an n-gram"))
                        .toList()
                : List.of();
        if (new HashSet<>(known).size() < known.size()) {
            throw field.get("known").wrong("a list with nothing twice");
        }
        return new Letters(
                field.has("gram") ? field.get("gram").whole(1, Letters.LONGEST_GRAM) : 1,
                field.get("vowels").flag(true),
                field.get("sorted").flag(false),
                known);
    }

    private static StoredDistribution time(JsonField field) {
        StoredDistribution stated = distribution(field);
        if (stated.median() < 0) {
            throw field.wrong("a time that is not negative");
        }
        return stated;
    }

    private static StoredDistribution distribution(JsonField field) {
        if (field.node().isNumber()) {
            return StoredDistribution.constant(field.number());
        }
        if (!field.node().isObject()) {
            throw field.wrong("a distribution such as {\"type\": \"normal\", \"mean\": 0, \"deviation\": 1}");
        }
        String type = field.get("type")
                .text(
                        "normal|student|uniform|exponential|histogram|sample|constant",
                        "normal, student, uniform, exponential, histogram, sample or constant");
        Map<String, double[]> numbers = new TreeMap<>();
        field.node().properties().stream()
                .filter(entry -> entry.getValue().isNumber())
                .forEach(entry -> numbers.put(
                        entry.getKey(), new double[] {entry.getValue().asDouble()}));
        double mean = field.has("mean") ? field.get("mean").number() : 0;
        return switch (type) {
            case "normal" ->
                StoredDistribution.of(
                        type,
                        numbers,
                        new NormalDistribution(null, 0, 1),
                        mean,
                        field.only("type", "mean", "deviation").get("deviation").positive());
            case "student" ->
                StoredDistribution.of(
                        type,
                        numbers,
                        new TDistribution(
                                null,
                                field.only("type", "mean", "scale", "degrees")
                                        .get("degrees")
                                        .number(0.5, 1e6)),
                        mean,
                        field.get("scale").positive());
            case "exponential" ->
                StoredDistribution.of(
                        type,
                        numbers,
                        new ExponentialDistribution(null, 1),
                        0,
                        field.only("type", "mean").get("mean").positive());
            case "uniform" -> {
                double low = field.only("type", "low", "high").get("low").number();
                yield StoredDistribution.of(
                        type,
                        numbers,
                        new UniformRealDistribution(null, 0, 1),
                        low,
                        field.get("high").number(Math.nextUp(low), Double.MAX_VALUE) - low);
            }
            case "histogram" -> {
                double[] edges =
                        field.only("type", "edges", "shares").get("edges").rising(2);
                yield StoredDistribution.ofHistogram(edges, field.get("shares").shares(edges.length - 1, true));
            }
            case "sample" ->
                StoredDistribution.ofValues(field.only("type", "values").get("values").items(1, 1_000_000).stream()
                        .mapToDouble(JsonField::number)
                        .toArray());
            default ->
                StoredDistribution.constant(
                        field.only("type", "value").get("value").number());
        };
    }
}
