package org.nonstat.desktop.form;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Parameter;
import org.nonstat.api.Position;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;

/** Between a value as it is stored and as it is typed: a share is typed in percent, and a number may have a decimal comma. */
final class Spelling {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([, ]\\d{3})+(\\.\\d*)?");

    private Spelling() {}

    static boolean isPercent(Parameter<?> parameter) {
        return Set.of(Quantity.Kind.SHARE, Quantity.Kind.RETURN)
                .contains(parameter.quantity().kind());
    }

    static boolean isNumber(String typed) {
        return DECIMAL.matcher(typed).matches();
    }

    /** What is no number, such as a formula, is stored as it is. Commas that group thousands are not decimal ones. */
    static String stored(Parameter<?> parameter, String typed) {
        boolean percent = isPercent(parameter);
        String bare =
                (percent ? typed.strip().replaceFirst("%$", "") : typed).strip().replace('−', '-');
        String number =
                GROUPED.matcher(bare).matches() && !percent ? bare.replaceAll("[, ]", "") : bare.replace(',', '.');
        if (!isNumber(number)) {
            return typed.strip();
        }
        return percent ? plain(new BigDecimal(number).movePointLeft(2)) : number;
    }

    static String typed(Parameter<?> parameter, String stored) {
        String bare = stored.strip();
        if (!isPercent(parameter)) {
            return bare;
        }
        return isNumber(bare) ? plain(new BigDecimal(bare).movePointRight(2)) : bare.replaceFirst("(?<=\\d)%$", "");
    }

    /** Converts each number of a list or a range, in which a comma is never a decimal one. */
    static String each(String list, UnaryOperator<String> conversion) {
        return Arrays.stream(list.split(",", -1))
                .map(item -> Arrays.stream(item.split(":", -1)).map(conversion).collect(Collectors.joining(":")))
                .collect(Collectors.joining(","));
    }

    private static String plain(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return Math.abs(bare.scale()) > 20 ? bare.toString() : bare.toPlainString();
    }

    /** Splits FROM:TO, whose ends may be times with colons of their own, at the middle colon that leaves two places. */
    static List<String> ends(String pair) {
        int[] colons = IntStream.range(0, pair.length())
                .filter(i -> pair.charAt(i) == ':')
                .toArray();
        List<List<String>> splits = IntStream.range(0, colons.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> Math.abs(2 * k + 1 - colons.length)))
                .map(k -> List.of(pair.substring(0, colons[k]), pair.substring(colons[k] + 1)))
                .toList();
        return splits.stream()
                .filter(ends -> ends.stream().allMatch(Spelling::isPlace))
                .findFirst()
                .or(() -> splits.stream().findFirst())
                .orElse(List.of(pair, ""));
    }

    private static boolean isPlace(String end) {
        try {
            return end.isEmpty() || !Position.parse(end).toString().isEmpty();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns a row that an analysis chose as a place, so that a hint shows what to type. */
    static String place(Timeline timeline, String row) {
        return !row.matches("\\d{1,9}") || timeline.size() == 0
                ? row
                : place(timeline, Math.min(timeline.size() - 1, timeline.indexAtRow(Integer.parseInt(row))))
                        .replaceFirst(" 00:00:00$", "");
    }

    /** Returns a place as its field takes it: a date or a time, the seconds into a recording, or a row. */
    static String place(Timeline timeline, int index) {
        return switch (timeline.clock()) {
            case NONE -> Integer.toString(timeline.row(index));
            case ELAPSED -> plain(BigDecimal.valueOf(timeline.time(index) - timeline.time(0), 6)) + "s";
            default ->
                String.valueOf(timeline.timeText(index)).replace('T', ' ').replace("Z", "");
        };
    }
}
