package org.nonstat.readers.internal.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Writes the cells of a sheet as text that the table reader cannot mistake. */
final class WorkbookCells {
    /** Quoted text, escapes, colours and locales in a number format, which may hold any letter. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

    private static final Pattern TIME_CODES = Pattern.compile("[ymdhs]");
    private static final double LAST_DAY = 2_958_465;

    private final boolean from1904;
    private final Map<String, Boolean> timeFormats = new HashMap<>();

    WorkbookCells(boolean from1904) {
        this.from1904 = from1904;
    }

    String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            return value >= 0 && value <= LAST_DAY && isTime(cell) ? time(value) : number(value);
        }
        if (cell.getValue() instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return cell.getValue().toString();
    }

    /** A fourth decimal shows that the dot of 1.234 does not group thousands. */
    private static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e18) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        return text.length() - text.indexOf('.') == 4 && text.indexOf('E') < 0 ? text + "0" : text;
    }

    /** The built-in formats of dates and times have the numbers that ECMA-376 part 1, §18.8.30 lists. */
    private boolean isTime(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)) {
            return true;
        }
        return timeFormats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                format -> TIME_CODES
                        .matcher(LITERALS.matcher(format.toLowerCase(Locale.ROOT))
                                .replaceAll(""))
                        .find());
    }

    /** Excel counts a 29 February 1900 that never was, and keeps times to the millisecond. */
    private String time(double days) {
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        LocalDateTime time = dayZero.atStartOfDay().plus(Math.round(days * 86_400_000), ChronoUnit.MILLIS);
        return (days < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME).format(time);
    }
}
