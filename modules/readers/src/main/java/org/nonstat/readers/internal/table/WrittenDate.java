package org.nonstat.readers.internal.table;

import java.time.Month;
import java.time.Year;

/** The three numbers of a date in the order written, packed in a long until the whole column says which is which. */
final class WrittenDate {
    static final long NONE = -1;
    private static final long YEAR_FIRST = 1L << 48;

    /** The orders in which dates are written. */
    enum Order {
        DMY(2, 1, 0),
        MDY(2, 0, 1),
        YMD(0, 1, 2);

        private final int yearAt;
        private final int monthAt;
        private final int dayAt;

        Order(int yearAt, int monthAt, int dayAt) {
            this.yearAt = yearAt;
            this.monthAt = monthAt;
            this.dayAt = dayAt;
        }

        /** The year as written: below 100 it has two digits. */
        int year(long date) {
            return part(date, isYearFirst(date) ? 0 : yearAt);
        }

        int month(long date) {
            return part(date, isYearFirst(date) ? 1 : monthAt);
        }

        int day(long date) {
            return part(date, isYearFirst(date) ? 2 : dayAt);
        }

        boolean fits(long date) {
            int month = month(date);
            int day = day(date);
            return month >= 1
                    && month <= 12
                    && day >= 1
                    && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year(date))));
        }
    }

    private WrittenDate() {}

    static long of(long first, long second, long third) {
        return first > 9999 || second > 99 || third > 9999 ? NONE : first << 32 | second << 16 | third;
    }

    /** A date that is year, month and day whatever the order of its column. */
    static long yearFirst(long year, long month, long day) {
        return of(year, month, day) | YEAR_FIRST;
    }

    static boolean isYearFirst(long date) {
        return (date & YEAR_FIRST) != 0;
    }

    static boolean isPossible(long date) {
        return date != NONE && (Order.YMD.fits(date) || Order.DMY.fits(date) || Order.MDY.fits(date));
    }

    private static int part(long date, int place) {
        return (int) (date >> (32 - 16 * place)) & 0xFFFF;
    }
}
