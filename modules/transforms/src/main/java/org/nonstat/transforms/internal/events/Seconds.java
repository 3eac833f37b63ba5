package org.nonstat.transforms.internal.events;

import java.text.Normalizer;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nonstat.api.Clock;

/** Cells that hold an amount of time: in seconds, unless the cell or its heading names another unit. */
final class Seconds {
    static final String UNIT = "(ms|s|secs?|seconds|min|minutes|h|hours|d|days?)?";

    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,2})?) ?" + UNIT);
    private static final Pattern HEADED = Pattern.compile("(?:onset|duration|dur|start|begin|from|end|stop)" + UNIT);

    /** As Nonstat itself writes the time since a start. */
    static final Pattern ISO = Pattern.compile("PT(?=.)(\\d{1,5}H)?(\\d{1,5}M)?(\\d{1,5}(\\.\\d{1,9})?S)?");

    private static final double MOST_MICROS = 1e17;

    private Seconds() {}

    /** Returns the amount in microseconds, or nothing if the cell is not one. */
    static OptionalLong micros(String cell, String heading) {
        if (ISO.matcher(cell).matches()) {
            return OptionalLong.of(Duration.parse(cell).toNanos() / 1000);
        }
        Matcher amount =
                AMOUNT.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-'));
        if (!amount.matches()) {
            return OptionalLong.empty();
        }
        double micros = Double.parseDouble(amount.group(1).replace(',', '.'))
                * size(amount.group(2) == null ? unit(heading) : amount.group(2));
        return Math.abs(micros) < MOST_MICROS ? OptionalLong.of(Math.round(micros)) : OptionalLong.empty();
    }

    /** Whether the cell or its heading says what the unit is. */
    static boolean hasUnit(String cell, String heading) {
        Matcher amount = AMOUNT.matcher(cell);
        return amount.matches() && (amount.group(2) != null || !unit(heading).isEmpty());
    }

    private static String unit(String heading) {
        Matcher headed = HEADED.matcher(Heading.key(heading));
        return headed.matches() && headed.group(1) != null ? headed.group(1) : "";
    }

    private static double size(String unit) {
        return switch (unit) {
            case "ms" -> 1000;
            case "min", "minutes" -> 60 * Clock.SECOND;
            case "h", "hours" -> 3600 * Clock.SECOND;
            case "d", "day", "days" -> Clock.DAY;
            default -> Clock.SECOND;
        };
    }
}
