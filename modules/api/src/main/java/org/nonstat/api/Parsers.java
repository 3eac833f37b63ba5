package org.nonstat.api;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The syntax of the plain parameter types. Each failure's message completes "It takes …". */
final class Parsers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern PERCENTAGE = Pattern.compile(
            "(?<![^,:])\\s*+([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?)\\s*+%\\s*+(?![^,:])");

    private Parsers() {}

    /** Spells the percentages in a number, a list or a range of shares or returns as fractions, exactly. */
    static String fractions(String text, Quantity quantity) {
        if (quantity.kind() != Quantity.Kind.SHARE && quantity.kind() != Quantity.Kind.RETURN) {
            return text;
        }
        return PERCENTAGE
                .matcher(text)
                .replaceAll(found ->
                        new BigDecimal(found.group(1)).scaleByPowerOfTen(-2).toString());
    }

    static long whole(String text, long least, long most) {
        if (text.strip().matches("[+-]?\\d{1,18}")) {
            long value = Long.parseLong(text.strip());
            if (value >= least && value <= most) {
                return value;
            }
        }
        throw new IllegalArgumentException("a whole number from " + Words.count(least) + " to " + Words.count(most));
    }

    static double number(String text, double least, double most) {
        double value = DECIMAL.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
        if (Double.isFinite(value) && value >= least && value <= most) {
            return value;
        }
        throw new IllegalArgumentException("a number"
                + (Double.isFinite(least) ? " from " + Words.rounded(least, 9) : "")
                + (Double.isFinite(most) ? " up to " + Words.rounded(most, 9) : "") + ", with a dot for decimals");
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.split(",", -1))
                .flatMapToDouble(item -> {
                    double[] ends = Arrays.stream(item.split(":", -1))
                            .mapToDouble(end -> number(end, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                            .toArray();
                    if (ends.length != 1 && ends.length != 3) {
                        throw new IllegalArgumentException("a list such as 1,2,5 or a range FIRST:LAST:STEP");
                    }
                    return Arrays.stream(ends.length == 1 ? ends : Ranges.expand(ends[0], ends[1], ends[2]));
                })
                .toArray();
    }

    static List<Length> positive(String name, List<Length> lengths) {
        if (lengths.stream().anyMatch(Length::isZero)) {
            throw new IllegalArgumentException("a length above 0");
        }
        return lengths.stream().map(length -> length.givenFor(name)).toList();
    }

    static boolean flag(String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw new IllegalArgumentException("true or false");
        }
        return text.equals("true");
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("a path that this system can spell", e);
        }
    }

    static Arguments settings(String text) {
        Arguments settings = Arguments.none();
        for (String pair : text.split(";", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                String name = pair.substring(0, equals).strip();
                String value = pair.substring(equals + 1).strip();
                if (!settings.asText().getOrDefault(name, value).equals(value)) {
                    throw new IllegalArgumentException(
                            Words.quoted(name) + " once; a list of values is written as 5,10,20");
                }
                settings = settings.with(name, value);
            } else if (!pair.isBlank()) {
                throw new IllegalArgumentException("NAME=VALUE, such as fast=20");
            }
        }
        return settings;
    }
}
