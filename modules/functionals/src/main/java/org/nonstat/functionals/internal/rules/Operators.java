package org.nonstat.functionals.internal.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.nonstat.functionals.internal.indicators.Indicator;

/** The binary operators, loosest first. A side that is not ready makes the whole not ready. */
final class Operators {
    static final List<Set<String>> LEVELS = List.of(
            Set.of("or"), Set.of("and"), Set.of(">", "<", ">=", "<=", "==", "!="), Set.of("+", "-"), Set.of("*", "/"));
    static final int COMPARISONS = 2;

    /** Works on a block, and leaves the result in {@code a}. */
    interface Kernel {
        void apply(double[] a, double[] b, int count);
    }

    private Operators() {}

    /** Takes min and max too. */
    static Node apply(String operator, Node a, Node b) {
        return switch (operator) {
            case "or" -> combine(a, b, 0, Operators::max);
            case "and" -> combine(a, b, 0, Operators::multiply);
            case ">" -> combine(a, b, 0, Operators::greater);
            case "<" -> apply(">", b, a);
            case ">=" -> not(apply(">", b, a));
            case "<=" -> not(apply(">", a, b));
            case "==" -> not(apply("!=", a, b));
            case "!=" -> combine(a, b, 0, Operators::differ);
            case "+" -> combine(a, b, common(a, b), Operators::add);
            case "-" -> combine(a, b, common(a, b), Operators::subtract);
            case "max" -> combine(a, b, common(a, b), Operators::max);
            case "min" -> combine(a, b, common(a, b), Operators::min);
            case "*" -> combine(a, b, a.power() + b.power(), Operators::multiply);
            default -> combine(a, b, a.power() - b.power(), Operators::divide);
        };
    }

    static Node not(Node condition) {
        return apply("-", Node.constant(1), condition);
    }

    /** A plain number takes the unit of what it is added to. */
    private static double common(Node a, Node b) {
        return a.power() != 0 ? a.power() : b.power();
    }

    private static Node combine(Node a, Node b, double power, Kernel kernel) {
        return Node.over(List.of(a, b), 0, power, starter(a, b, () -> kernel));
    }

    /** Both sides are always worked out, since each must see every bar. */
    static Node.Starter starter(Node a, Node b, Supplier<Kernel> kernels) {
        return (tape, holding) -> {
            Signal left = a.signal(tape, holding);
            Signal right = b.signal(tape, holding);
            Kernel kernel = kernels.get();
            double[] other = new double[Signal.BLOCK];
            return (from, count, into) -> {
                left.fill(from, count, into);
                right.fill(from, count, other);
                kernel.apply(into, other, count);
            };
        };
    }

    private static double greater(double a, double b) {
        return Indicator.exceeds(a, b) ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
    }

    private static void greater(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] = a[k] <= b[k] ? 0 : greater(a[k], b[k]);
        }
    }

    private static void differ(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] = greater(a[k], b[k]) + greater(b[k], a[k]);
        }
    }

    private static void add(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] += b[k];
        }
    }

    private static void subtract(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] -= b[k];
        }
    }

    private static void multiply(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] *= b[k];
        }
    }

    private static void divide(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] /= b[k];
        }
    }

    private static void max(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] = Math.max(a[k], b[k]);
        }
    }

    private static void min(double[] a, double[] b, int count) {
        for (int k = 0; k < count; k++) {
            a[k] = Math.min(a[k], b[k]);
        }
    }
}
