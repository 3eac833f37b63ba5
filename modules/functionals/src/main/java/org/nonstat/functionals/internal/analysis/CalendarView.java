package org.nonstat.functionals.internal.analysis;

import java.time.Month;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.Performance;

/** An account's returns by month and by year, beside those of buy-and-hold. */
final class CalendarView {
    private static final Variable RETURN =
            Variable.of("Return", Quantity.RETURN, "The net return of the account in that time.");
    static final Variable BASELINE = Variable.of("Buy-and-hold", Quantity.RETURN, "The same for buy-and-hold.");
    private static final int YEARS_SHOWN = 15;

    private final NavigableMap<YearMonth, Double> months;
    private final NavigableMap<YearMonth, Double> heldMonths;
    private final NavigableMap<Integer, Double> years;
    private final NavigableMap<Integer, Double> heldYears;

    CalendarView(Performance own, Performance held) {
        months = own.monthlyReturns();
        heldMonths = held.monthlyReturns();
        years = own.yearlyReturns();
        heldYears = held.yearlyReturns();
    }

    /** Prices with no dates have no calendar. */
    void addTo(Result.Builder result) {
        if (months.isEmpty()) {
            return;
        }
        Table byYear = byYear();
        result.table(byMonth()).table(byYear);
        if (months.size() > 1) {
            int first = Math.max(0, byYear.size() - YEARS_SHOWN);
            result.section(Section.titled("Which months gained?")
                    .with(answer())
                    .with(byYear.excerpt(
                            first > 0 ? "The latest years, month by month, in percent" : byYear.title(),
                            IntStream.range(first, byYear.size()).toArray())));
        }
    }

    private String answer() {
        Map.Entry<YearMonth, Double> worst = Collections.min(months.entrySet(), Map.Entry.comparingByValue());
        return "It gained in "
                + Words.count(months.values().stream().filter(gain -> gain > 0).count()) + " of "
                + Words.count(months.size(), "month") + " and lost in "
                + Words.count(months.values().stream().filter(gain -> gain < 0).count()) + "; the worst was "
                + worst.getKey() + ", at " + Quantity.RETURN.spell(worst.getValue()) + ".";
    }

    private Table byMonth() {
        return Table.of("months", List.copyOf(months.keySet()))
                .title("Every month")
                .column("month", Variable.of("Month", Quantity.TEXT, "The year and the month."), YearMonth::toString)
                .column("return", RETURN, months::get)
                .column("buyAndHold", BASELINE, heldMonths::get)
                .build();
    }

    private Table byYear() {
        Table.Builder<Integer> table = Table.of("years", List.copyOf(years.keySet()))
                .title("Each year, month by month, in percent")
                .column("year", Variable.of("Year", Quantity.TEXT, "The year of the calendar."), year -> year)
                .spelt(Object::toString);
        for (Month month : Month.values()) {
            String name = Words.title(Words.id(month));
            table.column(
                            Words.id(month),
                            Variable.of(name.substring(0, 3), Quantity.RETURN, "The net return in " + name + "."),
                            year -> months.get(YearMonth.of(year, month)))
                    .spelt(year -> percent(months.get(YearMonth.of(year, month))));
        }
        return table.column("return", RETURN, years::get)
                .spelt(year -> percent(years.get(year)))
                .column("buyAndHold", BASELINE, heldYears::get)
                .spelt(year -> percent(heldYears.get(year)))
                .build();
    }

    /** Short, so that twelve months fit on a line. */
    private static String percent(@Nullable Double gain) {
        return gain == null ? "" : String.format(Locale.ROOT, "%,.1f", Math.round(1000 * gain) / 10.0);
    }
}
