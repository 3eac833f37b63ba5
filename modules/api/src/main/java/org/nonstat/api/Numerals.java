package org.nonstat.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Spells numbers for people: few digits, grouped thousands, and powers of ten as they are printed in books. */
final class Numerals {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numerals() {}

    /** Final zeros stay where they are significant (0.190), and go where the number is exact without them (0.5). */
    static String significant(double number, int digits) {
        BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
        BigDecimal value = exact.precision() <= digits ? exact : exact.round(new MathContext(digits));
        double size = Math.abs(value.doubleValue());
        return size == 0 || (size >= 1e-7 && size < 1e12) ? grouped(value) : power(value);
    }

    /** Three digits, or four from a thousand up, so that no whole digit of 2,507 is lost. */
    static String brief(double number) {
        return significant(number, Math.abs(number) >= 1000 ? 4 : 3);
    }

    /** Three digits, or two below 1%. A share short of the whole is never rounded up to it. */
    static String percent(double share) {
        double hundredths = BigDecimal.valueOf(share).movePointRight(2).doubleValue();
        double size = Math.abs(hundredths);
        if (size > 0 && size < 1e-7) {
            return "0%";
        }
        if (size >= 99.95 && size < 100 - 1e-9) {
            return (share < 0 ? "-" : "") + "99.9%";
        }
        return (size < 1 ? significant(hundredths, 2) : brief(hundredths)) + "%";
    }

    /** Two digits, or three where two would put the value on the wrong side of 0.05. */
    static String pValue(double p) {
        if (p < 0.001) {
            return "< 0.001";
        }
        if (p > 0.99 && p < 1) {
            return "0.99";
        }
        return p > 0.05 && p < 0.0505
                ? BigDecimal.valueOf(p).setScale(4, RoundingMode.UP).toPlainString()
                : significant(p, 2);
    }

    static String power(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        StringBuilder text = new StringBuilder(
                        value.movePointLeft(exponent).stripTrailingZeros().toPlainString())
                .append("×10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.toPlainString());
        int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
        for (int at = point - 3; at > (value.signum() < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
