package org.nonstat.readers.internal.table;

import java.util.List;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;

/** The options that override what is guessed about a table. */
public final class TableOptions {
    enum Decimal {
        DOT,
        COMMA
    }

    enum Order {
        FILE,
        REVERSED,
        TIME
    }

    static final Parameter<Integer> SKIP = Parameter.integer(
                    "skip", "The lines to pass over before the header.", 0, 1000)
            .withTitle("Lines to skip")
            .withQuantity(Quantity.COUNT.in("lines"))
            .inGroup("Reading")
            .advanced();
    static final Parameter<Integer> HEADER = Parameter.integer(
                    "header", "The rows of column names; 0 for none.", 0, 100)
            .withTitle("Header rows")
            .withQuantity(Quantity.COUNT.in("rows"))
            .inGroup("Reading")
            .advanced();
    static final Parameter<Decimal> DECIMAL = Parameter.choice("decimal", "The decimal mark.", Decimal.class)
            .withTitle("Decimal mark")
            .inGroup("Reading")
            .advanced();
    static final Parameter<String> TIME_COLUMN = Parameter.text(
                    "time-column",
                    "NAME[,NAME]",
                    "The column of times, or of dates and of times, by name or place from 1; or none.")
            .withTitle("Time column")
            .inGroup("Reading")
            .advanced()
            .suggesting("none");
    static final Parameter<WrittenDate.Order> DATE_ORDER = Parameter.choice(
                    "date-order", "The order of day, month and year.", WrittenDate.Order.class)
            .withTitle("Order of day and month")
            .inGroup("Reading")
            .advanced();
    static final Parameter<Order> ORDER = Parameter.choice(
                    "order", "The order of rows: as in the file, reversed, or sorted by time.", Order.class)
            .withTitle("Order of rows")
            .inGroup("Reading")
            .advanced();

    public static final List<Parameter<?>> ALL = List.of(SKIP, HEADER, DECIMAL, TIME_COLUMN, DATE_ORDER, ORDER);

    private TableOptions() {}
}
