package org.nonstat.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Chart;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.output.Cells;
import org.openide.util.lookup.ServiceProvider;

/** A result as one page that needs no other file: findings first, then charts and tables, and last how to repeat it. */
@ServiceProvider(service = ResultWriter.class, position = 30)
public final class HtmlWriter implements ResultWriter {
    private static final int MOST_ROWS = 200;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("html", "One self-contained page with the charts");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        String files = result.files().stream()
                .map(file -> file.replaceAll(".*[/\\\\](?=.)", ""))
                .collect(Collectors.joining(", "));
        StringBuilder page = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                """);
        page.append(tag("title", files + " · Nonstat " + result.analysis()))
                .append("<style>\n")
                .append(style())
                .append("</style>\n</head>\n<body>\n");
        page.append("<header>")
                .append(tag("p", "Nonstat " + result.analysis()))
                .append(tag("h1", files))
                .append("</header>\n");
        list(page, "findings", "Findings", result.findings());
        list(page, "warnings", "Warnings", result.warnings());
        for (Chart chart : result.charts()) {
            page.append("<figure><img alt=\"")
                    .append(escape(chart.title()))
                    .append("\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(ChartImages.png(chart)))
                    .append("\">\n")
                    .append(chart.caption().isEmpty() ? "" : tag("figcaption", chart.caption()))
                    .append("</figure>\n");
        }
        pairs(page, "Figures", result.summary());
        result.tables().stream().filter(table -> table.size() > 0).forEach(table -> table(page, table));
        pairs(page, "Parameters", result.parameters());
        if (!result.command().isEmpty()) {
            page.append(tag("h2", "To reproduce")).append(tag("pre", result.command()));
        }
        out.write(page.append("</body>\n</html>\n").toString().getBytes(UTF_8));
    }

    private static String style() throws IOException {
        try (InputStream in = HtmlWriter.class.getResourceAsStream("page.css")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static void list(StringBuilder page, String style, String heading, List<String> items) {
        if (!items.isEmpty()) {
            page.append("<section class=\"")
                    .append(style)
                    .append("\">")
                    .append(tag("h2", heading))
                    .append("<ul>\n");
            items.forEach(item -> page.append(tag("li", item)));
            page.append("</ul></section>\n");
        }
    }

    private static void pairs(StringBuilder page, String heading, Map<String, ? extends @Nullable Object> values) {
        if (!values.isEmpty()) {
            page.append(tag("h2", heading)).append("<dl>\n");
            values.forEach((key, value) -> page.append("<div>")
                    .append(tag("dt", Cells.heading(key)))
                    .append(tag("dd", Cells.text(value)))
                    .append("</div>"));
            page.append("</dl>\n");
        }
    }

    private static void table(StringBuilder page, Table table) {
        String name = Cells.heading(table.name());
        page.append(tag("h2", name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)))
                .append("<div class=\"scroll\"><table>\n");
        String[] style = new String[table.columns().size()];
        Arrays.setAll(style, column -> Cells.isNumeric(table, column) ? " class=\"number\">" : ">");
        for (int row = -1; row < Math.min(table.size(), MOST_ROWS); row++) {
            page.append("<tr>");
            for (int column = 0; column < style.length; column++) {
                String cell = row < 0 ? "th" : "td";
                String text =
                        row < 0 ? Cells.heading(table.columns().get(column)) : Cells.text(table.cell(row, column));
                page.append('<')
                        .append(cell)
                        .append(style[column])
                        .append(escape(text))
                        .append("</")
                        .append(cell)
                        .append('>');
            }
            page.append("</tr>\n");
        }
        page.append("</table></div>\n");
        if (table.size() > MOST_ROWS) {
            page.append(tag("p", "The first " + MOST_ROWS + " of " + Words.count(table.size()) + " rows."));
        }
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + escape(text) + "</" + name + ">\n";
    }

    private static String escape(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
