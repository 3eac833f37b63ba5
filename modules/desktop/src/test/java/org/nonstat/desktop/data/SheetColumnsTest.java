package org.nonstat.desktop.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

class SheetColumnsTest {
    @Test
    void columnsOfTextKeepTheirPlacesAmongTheNumbers(@TempDir Path folder) throws IOException {
        Sheet sheet = new Sheet(Datasets.read(Files.writeString(
                folder.resolve("x.csv"), "time,kind,x,note,y\n2020-01-01,a,1,c,2\n2020-01-02,b,3,d,4\n")));

        assertThat(IntStream.range(0, sheet.columns())
                        .mapToObj(column -> sheet.name(column) + "=" + sheet.get(1, column)))
                .containsExactly("time=2020-01-02", "kind=b", "x=3", "note=d", "y=4");
    }

    /** The same edits on plain lists. */
    private static final class Model {
        private final List<String> names = new ArrayList<>(List.of("time", "a", "b"));
        private final List<Boolean> times = new ArrayList<>(List.of(true, false, false));
        private final List<List<String>> rows = new ArrayList<>();
        private final Random random;

        Model(int size, long seed) {
            random = new Random(seed);
            for (int row = 0; row < size; row++) {
                rows.add(new ArrayList<>(List.of("1970-01-0" + (row + 1), "" + row, "" + (100 + row))));
            }
        }

        private List<String> emptyRow() {
            return new ArrayList<>(Collections.nCopies(names.size(), ""));
        }

        private boolean isTaken(String name, int except) {
            return IntStream.range(0, names.size())
                    .anyMatch(c -> c != except && names.get(c).equalsIgnoreCase(name));
        }

        Sheet step(Sheet sheet) {
            // Few names, so that they clash and come back.
            String name = List.of("time", "Time", "a", "A", "b", "c", "d", "e").get(random.nextInt(8));
            assertThat(sheet.hasName(name.toUpperCase(Locale.ROOT))).isEqualTo(isTaken(name, -1));
            return switch (random.nextInt(7)) {
                case 0, 1 -> add(sheet, random.nextInt(names.size() + 1), name);
                case 2 -> rename(sheet, random.nextInt(names.size()), name);
                case 3 ->
                    remove(
                            sheet,
                            random.ints(random.nextInt(3), 0, names.size()).toArray());
                case 4 -> splice(sheet, random.nextInt(rows.size() + 1));
                default -> edit(sheet, random.nextInt(rows.size() + 2), random.nextInt(names.size()));
            };
        }

        private Sheet add(Sheet sheet, int at, String name) {
            if (isTaken(name, -1)) {
                assertThatIllegalArgumentException().isThrownBy(() -> sheet.withColumn(at, name));
                return sheet;
            }
            names.add(at, name);
            times.add(at, false);
            rows.forEach(row -> row.add(at, ""));
            return sheet.withColumn(at, name);
        }

        private Sheet rename(Sheet sheet, int column, String name) {
            if (isTaken(name, column)) {
                assertThatIllegalArgumentException().isThrownBy(() -> sheet.renamed(column, name));
                return sheet;
            }
            names.set(column, name);
            return sheet.renamed(column, name);
        }

        private Sheet remove(Sheet sheet, int[] columns) {
            int[] gone = Arrays.stream(columns).distinct().sorted().toArray();
            if (gone.length == names.size()) {
                assertThatIllegalArgumentException().isThrownBy(() -> sheet.withoutColumns(columns));
                return sheet;
            }
            for (int i = gone.length - 1; i >= 0; i--) {
                int column = gone[i];
                names.remove(column);
                times.remove(column);
                rows.forEach(row -> row.remove(column));
            }
            return sheet.withoutColumns(columns);
        }

        private Sheet splice(Sheet sheet, int at) {
            int removed = random.nextInt(Math.min(3, rows.size() - at + 1));
            int added = random.nextInt(3);
            rows.subList(at, at + removed).clear();
            for (int i = 0; i < added; i++) {
                rows.add(at, emptyRow());
            }
            return sheet.spliced(at, removed, added);
        }

        private Sheet edit(Sheet sheet, int row, int column) {
            String text = random.nextInt(5) == 0 ? "" : "x" + random.nextInt(1000);
            while (rows.size() <= row) {
                rows.add(emptyRow());
            }
            rows.get(row).set(column, text);
            return sheet.with(List.of(new Sheet.Edit(row, column, text)));
        }
    }

    private static Sheet of(Series... series) {
        return new Sheet(
                Dataset.builder("", Dataset.Kind.TABLE).series(List.of(series)).build());
    }

    private static Sheet dated(int size) {
        Timeline days = Timeline.stamped(
                Clock.DATE,
                IntStream.range(0, size).mapToLong(day -> day * Clock.DAY).toArray());
        return of(
                Series.of("a", Values.computed(size, row -> row), days),
                Series.of("b", Values.computed(size, row -> 100 + row), days));
    }

    private static List<List<String>> cells(Sheet sheet) {
        return IntStream.range(0, sheet.rows())
                .mapToObj(row -> IntStream.range(0, sheet.columns())
                        .mapToObj(column -> sheet.get(row, column))
                        .toList())
                .toList();
    }

    @Test
    void anyEditsGiveWhatPlainListsGive() {
        for (int seed = 0; seed < 200; seed++) {
            Model model = new Model(6, seed);
            Sheet sheet = dated(6);
            for (int step = 0; step < 50; step++) {
                Sheet before = sheet;
                List<List<String>> cellsBefore = cells(before);
                sheet = model.step(before);
                String where = "seed " + seed + ", step " + step;
                assertThat(cells(sheet)).as(where).isEqualTo(model.rows);
                assertThat(cells(before)).as(where).isEqualTo(cellsBefore);
                int[] all = IntStream.range(0, sheet.columns()).toArray();
                Table table = sheet.table(0, sheet.rows(), all);
                assertThat(table.columns()).as(where).isEqualTo(model.names);
                for (int column : all) {
                    assertThat(sheet.isTime(column)).as(where).isEqualTo(model.times.get(column));
                    assertThat(table.variable(column).quantity())
                            .as(where)
                            .isEqualTo(model.times.get(column) ? Quantity.TIME : Quantity.TEXT);
                }
            }
        }
    }

    @Test
    void spacesDoNotMakeAName() {
        Sheet sheet = dated(2);
        for (String name : List.of("", " \t", " B ")) {
            assertThatIllegalArgumentException().isThrownBy(() -> sheet.withColumn(0, name));
            assertThatIllegalArgumentException().isThrownBy(() -> sheet.renamed(1, name));
        }
        assertThat(sheet.hasName(" B ")).isTrue();
        assertThat(sheet.withColumn(3, " c ").name(3)).isEqualTo("c");
    }

    @Test
    void aSeriesCalledTimeIsNotTheTime() {
        assertThat(of(Series.of("time", 1, 2)).isTime(0)).isFalse();
    }

    @Test
    void aMillionRowsAreNotRead() {
        int size = 1_000_000;
        AtomicInteger reads = new AtomicInteger();
        Values counted = Values.computed(size, row -> {
            reads.incrementAndGet();
            return row;
        });
        Sheet sheet = of(Series.of("a", counted, Timeline.regular(size, Clock.ELAPSED, 0, 2)))
                .withColumn(0, "note")
                .with(List.of(new Sheet.Edit(size - 1, 0, "last")))
                .renamed(2, "b")
                .spliced(10, 5, 0);
        assertThat(sheet.isTime(1)).isTrue();
        Sheet timeless = sheet.withoutColumns(new int[] {1});
        assertThat(reads).hasValue(0);
        assertThat(timeless.get(size - 6, 0)).isEqualTo("last");
        assertThat(timeless.get(size - 6, 1)).isEqualTo("999999");
    }
}
