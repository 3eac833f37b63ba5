package org.nonstat.readers.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Source;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Unpacking;
import org.nonstat.readers.internal.table.TableOptions;
import org.nonstat.readers.internal.table.TableReader;
import org.openide.util.lookup.ServiceProvider;

/** One sheet of an xlsx workbook. Its layout is inferred as that of a text table is. */
@ServiceProvider(service = DataReader.class, position = 210)
public final class WorkbookReader implements DataReader {
    private static final Parameter<String> SHEET = Parameter.text(
                    "sheet", "NAME", "The sheet of a workbook, by name or by number from 1.")
            .withTitle("Sheet")
            .inGroup("Reading");
    private static final int ROWS_OF_A_TABLE = 10;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("xlsx", "A sheet of an Excel workbook")
                .withTitle("Excel workbook")
                .with(SHEET)
                .with(TableOptions.ALL);
    }

    @Override
    public Match match(Source source) throws IOException {
        if (Unpacking.startsWith(source, "ÐÏ\21à")) {
            return Match.LIKELY;
        }
        if (!Unpacking.startsWith(source, "PK\3\4")) {
            return Match.NO;
        }
        try (ZipFile zip = new ZipFile(source.file().toFile(), ISO_8859_1)) {
            return zip.stream().anyMatch(entry -> entry.getName().matches("(?i)/?xl/workbook\\d*\\.xml"))
                    ? Match.CERTAIN
                    : Match.NO;
        } catch (ZipException e) {
            return Match.NO;
        }
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        if (!Unpacking.startsWith(source, "PK")) {
            throw NonstatException.badData(
                    "it is no xlsx workbook; it may be an old xls file, or have a password",
                    "Save it as xlsx without a password, or as CSV");
        }
        try (ZipFile zip = new ZipFile(source.file().toFile(), ISO_8859_1)) {
            Unpacking.checkSize(
                    (long) zip.stream().mapToDouble(ZipEntry::getSize).sum());
        }
        try (ReadableWorkbook book = new ReadableWorkbook(source.file().toFile(), new ReadingOptions(true, true))) {
            Dataset.Builder notes =
                    Dataset.builder(source.name(), Dataset.Kind.TABLE).guess("reader", id());
            SheetRows rows = choose(book, arguments, notes, context);
            return new TableReader(rows, arguments, notes.guess(SHEET.name(), rows.name())).read();
        } catch (NonstatException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // The library reports broken XML by many unchecked types.
            NonstatException damaged =
                    NonstatException.badData("the workbook is damaged", "Open it in a spreadsheet and save it again");
            damaged.initCause(e);
            throw damaged;
        }
    }

    /** The first visible sheet with a table of numbers, or failing that the one with most. */
    private static SheetRows choose(ReadableWorkbook book, Arguments arguments, Dataset.Builder notes, Context context)
            throws IOException {
        WorkbookCells cells = new WorkbookCells(book.isDate1904());
        List<Sheet> sheets = book.getSheets().toList();
        if (arguments.has(SHEET)) {
            return new SheetRows(named(sheets, arguments.get(SHEET)), cells, context);
        }
        List<SheetRows> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                tables.add(new SheetRows(sheet, cells, context));
            }
        }
        SheetRows best = Collections.max(
                tables, Comparator.comparingLong(rows -> Math.min(ROWS_OF_A_TABLE, rows.numericRows())));
        long others = tables.stream().filter(rows -> rows.numericRows() > 0).count() - 1;
        if (others > 0) {
            notes.warning("Read the sheet " + Words.quoted(best.name()) + " and left out "
                    + Words.count(others, "other") + " with numbers; --sheet chooses.");
        }
        return best;
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(name)),
                        sheets.stream().filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1))))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                                "there is no sheet " + Words.quoted(name),
                                "Choose from "
                                        + sheets.stream().map(Sheet::getName).collect(Collectors.joining(", ")))
                        .about(SHEET.name()));
    }
}
