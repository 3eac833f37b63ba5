package org.nonstat.functionals.internal.rules;

import java.util.List;
import java.util.Set;

/** The binary operators, loosest first. A side that is not ready makes the whole not ready. */
final class Operators {
    static final List<Set<String>> LEVELS = List.of(
            Set.of("or"), Set.of("and"), Set.of(">", "<", ">=", "<=", "==", "!="), Set.of("+", "-"), Set.of("*", "/"));
    static final int COMPARISONS = 2;

    private Operators() {}

    /** Both sides are always worked out, since each must see every price. */
    static Indicator apply(String operator, Indicator a, Indicator b) {
        return switch (operator) {
            case "or" -> price -> Math.max(a.next(price), b.next(price));
            case "and" -> price -> a.next(price) * b.next(price);
            case ">" -> price -> greater(a.next(price), b.next(price));
            case "<" -> price -> greater(b.next(price), a.next(price));
            case ">=" -> price -> 1 - greater(b.next(price), a.next(price));
            case "<=" -> price -> 1 - greater(a.next(price), b.next(price));
            case "==" -> price -> 1 - differ(a.next(price), b.next(price));
            case "!=" -> price -> differ(a.next(price), b.next(price));
            case "+" -> price -> a.next(price) + b.next(price);
            case "-" -> price -> a.next(price) - b.next(price);
            case "*" -> price -> a.next(price) * b.next(price);
            default -> price -> a.next(price) / b.next(price);
        };
    }

    static double greater(double a, double b) {
        return Indicator.exceeds(a, b) ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
    }

    private static double differ(double a, double b) {
        return greater(a, b) + greater(b, a);
    }
}
