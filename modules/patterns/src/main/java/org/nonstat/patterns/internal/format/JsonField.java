package org.nonstat.patterns.internal.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** A place in a JSON file, which names itself in an error. */
record JsonField(JsonNode node, String path) {
    JsonField get(String name) {
        return new JsonField(node.path(name), path.isEmpty() ? name : path + "." + name);
    }

    boolean has(String name) {
        return node.hasNonNull(name);
    }

    NonstatException wrong(String need) {
        return NonstatException.badData(
                "the field " + Words.printable(path) + (node.isMissingNode() ? " is missing" : " is wrong"),
                "It must be " + need);
    }

    /** Refuses other fields, since a misspelt one would silently give way to a default. */
    JsonField only(String... names) {
        if (!node.isObject()) {
            throw wrong("an object");
        }
        node.fieldNames().forEachRemaining(name -> {
            if (!List.of(names).contains(name)) {
                throw get(name).wrong("one of " + String.join(", ", names));
            }
        });
        return this;
    }

    List<JsonField> items(int least, int most) {
        if (!node.isArray() || node.size() < least || node.size() > most) {
            throw wrong("a list of " + (least == most ? "" : least + " to ") + Words.count(most, "item"));
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new JsonField(node.get(i), path + "[" + i + "]"))
                .toList();
    }

    double number(double least, double most) {
        if (!node.isNumber() || !(node.asDouble() >= least && node.asDouble() <= most)) {
            throw wrong(
                    least == -Double.MAX_VALUE
                            ? "a number"
                            : least == Double.MIN_NORMAL
                                    ? "a number above 0"
                                    : "a number from " + Words.exact(least)
                                            + (most == Double.MAX_VALUE ? " up" : " to " + Words.exact(most)));
        }
        return node.asDouble();
    }

    double number() {
        return number(-Double.MAX_VALUE, Double.MAX_VALUE);
    }

    double positive() {
        return number(Double.MIN_NORMAL, Double.MAX_VALUE);
    }

    int whole(int least, int most) {
        if (number(least, most) % 1 != 0) {
            throw wrong("a whole number");
        }
        return node.asInt();
    }

    String text(String pattern, String need) {
        if (!node.isTextual() || !node.asText().matches(pattern)) {
            throw wrong(need);
        }
        return node.asText();
    }

    boolean flag(boolean usual) {
        if (!node.isMissingNode() && !node.isBoolean()) {
            throw wrong("true or false");
        }
        return node.asBoolean(usual);
    }

    double[] rising(int least) {
        double[] values =
                items(least, 100_000).stream().mapToDouble(JsonField::number).toArray();
        if (IntStream.range(1, values.length).anyMatch(i -> values[i] <= values[i - 1])) {
            throw wrong("numbers that rise");
        }
        return values;
    }

    /** Shares that sum to 1, or any counts if {@code free}. */
    double[] shares(int count, boolean free) {
        double[] shares = items(count, count).stream()
                .mapToDouble(item -> item.number(0, free ? 1e15 : 1 + 1e-9))
                .toArray();
        double total = StatUtils.sum(shares);
        if (free ? total == 0 : Math.abs(total - 1) > 0.02) {
            throw wrong(free ? "numbers that are not all 0" : "numbers that sum to 1, not " + Words.brief(total));
        }
        return free || Math.abs(total - 1) < 1e-9 ? shares : MathArrays.normalizeArray(shares, 1);
    }
}
