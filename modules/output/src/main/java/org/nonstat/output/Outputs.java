package org.nonstat.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.output.internal.AtomicFile;
import org.nonstat.output.internal.ChartImages;
import org.nonstat.output.internal.DatasetCsv;
import org.nonstat.output.internal.TextPage;

/** Saves results. A file is written whole or not at all. */
public final class Outputs {
    private Outputs() {}

    /**
     * Returns a result for a terminal, without its warnings: in a screenful, or with every figure and table. The
     * {@link ResultWriter} {@code text} writes the details and the warnings.
     */
    public static String text(Result result, boolean details) {
        return details ? TextPage.detailed(result, false) : TextPage.brief(result);
    }

    /**
     * Saves a result's main product: a bundle or a library if it has one, else its derived data as CSV, else the result
     * itself. A name whose extension the product lacks and a {@link ResultWriter} has, such as {@code .html}, gets the result.
     *
     * @param fallback the format of the result where the extension names none
     * @throws NonstatException if the file cannot be written
     */
    public static void save(Result result, Path file, ResultWriter fallback, Context context) {
        String extension = extension(file);
        Optional<ResultWriter> named = Extensions.all(ResultWriter.class).stream()
                .filter(writer -> writer.extension().equals(extension))
                .findFirst();
        Optional<Product> product = result.product()
                .or(() -> result.derived().map(DatasetCsv::new))
                .filter(made -> made.extensions().contains(extension) || named.isEmpty());
        product.ifPresentOrElse(
                made -> save(made, file, context),
                () -> AtomicFile.write(file, out -> named.orElse(fallback).write(result, out)));
    }

    /**
     * Saves a chart as PNG or SVG, by the file's extension. No display is needed.
     *
     * @throws NonstatException if the file cannot be written
     */
    public static void save(Chart chart, Path file) {
        checkChartFile(file);
        AtomicFile.write(
                file,
                out -> out.write(extension(file).equals("svg") ? ChartImages.svg(chart) : ChartImages.png(chart)));
    }

    /**
     * Checks a file before long work is done for it.
     *
     * @throws NonstatException if it is a folder or its folder does not exist
     */
    public static void checkFile(Path file) {
        AtomicFile.check(file);
    }

    /**
     * Checks a file for a chart before long work is done for it.
     *
     * @throws NonstatException if it cannot be written, or is neither PNG nor SVG
     */
    public static void checkChartFile(Path file) {
        if (!Set.of("png", "svg").contains(extension(file))) {
            throw NonstatException.badUsage("a chart is saved as PNG or SVG", "End the name in .png or .svg")
                    .inFile(file.toString());
        }
        checkFile(file);
    }

    /**
     * Saves a product in the format that the file's extension names, or else in its usual one.
     *
     * @throws NonstatException if the file cannot be written
     */
    public static void save(Product product, Path file, Context context) {
        List<String> known = product.extensions();
        AtomicFile.write(
                file,
                out -> product.write(known.contains(extension(file)) ? extension(file) : known.get(0), out, context));
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        return extension.equals("htm") ? "html" : extension;
    }
}
