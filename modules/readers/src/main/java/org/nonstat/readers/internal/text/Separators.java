package org.nonstat.readers.internal.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Dataset;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.table.CellType;
import org.nonstat.readers.internal.table.Row;

/** Finds the separator: the one that splits the most text into numbers and times, in rows of equal width. */
final class Separators {
    /** In order of preference. A comma or a space may stand inside a number or a time, so they come after the others. */
    private static final String CANDIDATES = "\t;|," + Dialect.NONE + Dialect.SPACES + "~^:\u001F!&*=@";

    private static final int LINES_JUDGED = 120;
    private static final int CELLS_JUDGED = 3000;
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\t]*\\R", Pattern.CASE_INSENSITIVE);

    private record Trial(Dialect dialect, double misfit, boolean headerAgrees, boolean hasHeader, List<Row> data) {}

    private Separators() {}

    static Dialect find(String sample, Dataset.Builder notes) throws IOException {
        Matcher declared = DECLARED.matcher(sample);
        if (declared.lookingAt() && !declared.group(1).equals("\"")) {
            return Dialect.of(declared.group(1).charAt(0), sample);
        }
        String judged = sample.lines().limit(LINES_JUDGED).collect(Collectors.joining("\n"));
        Trial best = trial(Dialect.of(',', judged), judged);
        Trial single = best;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char separator = CANDIDATES.charAt(i);
            if (separator == Dialect.NONE
                    || (separator != ',' && judged.indexOf(separator) >= 0)
                    || (separator == Dialect.SPACES && judged.indexOf('\t') >= 0)) {
                Trial trial = trial(Dialect.of(separator, judged), judged);
                single = separator == Dialect.NONE ? trial : single;
                best = isBetter(trial, best) ? trial : best;
            }
        }
        return best.dialect().separator() == ','
                        && !best.hasHeader()
                        && single.misfit() == 0
                        && best.data().stream().anyMatch(row -> row.size() > 1)
                ? commaInOrBetweenNumbers(best, single, notes)
                : best.dialect();
    }

    private static boolean isBetter(Trial trial, Trial best) {
        if (trial.data().isEmpty() || best.data().isEmpty()) {
            return !trial.data().isEmpty();
        }
        boolean preferred = CANDIDATES.indexOf(trial.dialect().separator())
                < CANDIDATES.indexOf(best.dialect().separator());
        if (trial.dialect().separator() != Dialect.NONE
                && trial.data().get(trial.data().size() / 2).size() == 1) {
            return false;
        }
        if (Math.abs(trial.misfit() - best.misfit()) < 0.02) {
            return trial.headerAgrees() == best.headerAgrees() ? preferred : trial.headerAgrees();
        }
        // Splitting free text at its spaces finds a few more numbers by chance, so a later candidate must win clearly.
        return trial.misfit() < (preferred || !best.headerAgrees() ? 1 : 0.5) * best.misfit()
                && (preferred || trial.misfit() < best.misfit() - 0.1 || trial.misfit() == 0);
    }

    /** Lines such as 12,5 with no header: one column with a decimal comma, unless the first part counts the rows. */
    private static Dialect commaInOrBetweenNumbers(Trial split, Trial single, Dataset.Builder notes) {
        List<Row> rows = split.data();
        boolean counts = rows.size() > 2
                && IntStream.range(1, rows.size())
                        .allMatch(i -> rows.get(i).get(0).matches("\\d{1,15}")
                                && rows.get(i - 1).get(0).matches("\\d{1,15}")
                                && Long.parseLong(rows.get(i).get(0))
                                        == Long.parseLong(rows.get(i - 1).get(0)) + 1);
        boolean certain = rows.stream()
                .anyMatch(row -> row.size() == 1
                        || row.get(1).matches("0\\d+")
                        || row.get(0).equals("-0"));
        if (counts && !certain) {
            return split.dialect();
        }
        if (!certain) {
            notes.warning("Lines such as " + Words.quoted(single.data().get(0).get(0))
                    + " were read as one number each; if they are separate columns, add --separator comma.");
        }
        return single.dialect();
    }

    private static Trial trial(Dialect dialect, String text) throws IOException {
        List<Row> rows = new ArrayList<>();
        dialect.split(new StringReader(text), row -> {
            if (row.used() > 0 && !row.isComment()) {
                rows.add(row.copy());
            }
        });
        List<Row> data = new ArrayList<>();
        List<Double> misfits = new ArrayList<>();
        int firstData = -1;
        int cells = 0;
        for (int i = 0; i < rows.size() && (cells < CELLS_JUDGED || data.size() < 3); i++) {
            Row row = rows.get(i);
            CellType[] types = CellType.of(row);
            cells += types.length;
            boolean isData = Arrays.stream(types).anyMatch(CellType::isData);
            firstData = firstData < 0 && isData ? i : firstData;
            if (isData) {
                data.add(row);
            }
            double length = IntStream.range(0, row.size()).map(row::length).sum() + row.size();
            if (firstData >= 0) {
                misfits.add(IntStream.range(0, row.size())
                                .filter(cell -> types[cell] == CellType.TEXT)
                                .map(cell -> row.length(cell) + 1)
                                .sum()
                        / length);
            }
        }
        if (data.isEmpty()) {
            return new Trial(dialect, 1, false, false, data);
        }
        int width = data.get(data.size() / 2).size();
        double ragged = data.stream().filter(row -> row.size() != width).count() / (double) data.size();
        double misfit = misfits.stream().mapToDouble(share -> share).average().orElse(1) + ragged / 4;
        // If most lines are not data, this separator has only found a stray number among them.
        return new Trial(
                dialect,
                data.size() * 2 < cells / width && data.size() < 3 && rows.size() > 20 ? 1 : misfit,
                firstData > 0 && rows.get(firstData - 1).size() == width,
                firstData > 0,
                data);
    }
}
