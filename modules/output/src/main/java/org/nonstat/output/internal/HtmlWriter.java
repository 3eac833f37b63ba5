package org.nonstat.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.nonstat.api.Chart;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Section;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** A result as one page that needs no other file: the answer, then a section for each question, then the details, folded. */
@ServiceProvider(service = ResultWriter.class, position = 30)
public final class HtmlWriter implements ResultWriter {
    private static final int WIDE = 700;
    private static final int NARROW = 380;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("html", "One self-contained page with the charts").withTitle("Web page");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        String files = Details.files(result);
        Html page = new Html()
                .markup("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                """)
                .element("title", (files.isEmpty() ? "" : files + " · ") + result.title() + " · Nonstat")
                .markup("<style>\n" + style() + "</style>\n</head>\n<body>\n")
                .markup("<header class=\"" + Words.id(result.tone()) + "\">\n<p class=\"origin\">")
                .element("b", result.title())
                .element("span", files)
                .markup("</p>\n")
                .sentence("h1", result.headline())
                .markup("</header>\n");
        keyFigures(page, result.keyFigures());
        result.warnings()
                .forEach(warning ->
                        page.sentence("p class=\"warning " + Words.id(result.severity(warning)) + "\"", warning));
        if (Details.isListing(result)) {
            result.shownTables().forEach(table -> HtmlTable.write(page, new TableView(table, 10_000, true)));
        } else {
            for (Section section : result.sections()) {
                section(page, section);
            }
            details(page, Details.of(result));
        }
        page.markup("<footer>");
        if (!result.command().isEmpty()) {
            page.element("p", "Made by Nonstat. To repeat it:").markup("<pre>");
            result.command().lines().forEach(line -> page.text(line).markup("\n"));
            page.markup("</pre>");
        }
        out.write(page.markup("</footer>\n</body>\n</html>\n").toString().getBytes(UTF_8));
    }

    private static String style() throws IOException {
        try (InputStream in = HtmlWriter.class.getResourceAsStream("page.css")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static void keyFigures(Html page, List<Figure> figures) {
        if (!figures.isEmpty()) {
            page.markup("<dl class=\"figures of" + figures.size() + "\">\n");
            for (Figure figure : figures) {
                page.markup("<div>")
                        .element("dt", figure.variable().title())
                        .element("dd class=\"value\"", figure.text())
                        .element("dd class=\"beside\"", figure.note())
                        .element("dd class=\"quiet\"", figure.variable().meaning())
                        .markup("</div>\n");
            }
            page.markup("</dl>\n");
        }
    }

    private static void section(Html page, Section section) throws IOException {
        if (section.sentences().isEmpty()
                && section.charts().isEmpty()
                && section.tables().stream().allMatch(table -> table.size() == 0)) {
            return;
        }
        page.markup("<section>\n<div class=\"pair\"><div class=\"words\">").element("h2", section.title());
        section.sentences().forEach(sentence -> page.sentence("p", sentence));
        page.markup("</div>\n");
        charts(page, section.charts());
        page.markup("</div>\n");
        section.tables().forEach(table -> HtmlTable.write(page, new TableView(table, TableView.SECTION_ROWS, false)));
        page.markup("</section>\n");
    }

    /** A phone gets each chart drawn again at its own width, since a shrunken one cannot be read. */
    private static void charts(Html page, List<Chart> charts) throws IOException {
        if (charts.isEmpty()) {
            return;
        }
        page.markup("<div class=\"charts\">\n");
        for (Chart chart : charts) {
            List<String> images = ChartImages.pngs(chart, NARROW, WIDE).stream()
                    .map(png -> "data:image/png;base64," + Base64.getEncoder().encodeToString(png))
                    .toList();
            page.markup("<figure><picture><source media=\"screen and (max-width: 560px)\" srcset=\"" + images.get(0)
                            + "\"><img alt=\"")
                    .text(chart.title())
                    .markup("\" src=\"" + images.get(1) + "\"></picture>\n")
                    .element("figcaption", chart.caption())
                    .markup("</figure>\n");
        }
        page.markup("</div>\n");
    }

    private static void details(Html page, Details details) throws IOException {
        if (Stream.of(details.sentences(), details.figures(), details.charts(), details.tables())
                .allMatch(List::isEmpty)) {
            return;
        }
        page.markup("<details class=\"rest\"><summary>Details</summary>\n");
        details.sentences().forEach(sentence -> page.sentence("p", sentence));
        if (!details.figures().isEmpty()) {
            page.element("h3", "All figures").markup("<dl class=\"all\">\n");
            details.figures()
                    .forEach(figure -> page.markup("<div>")
                            .element("dt", figure.variable().title())
                            .markup("<dd>")
                            .text(figure.text())
                            .markup("</dd>")
                            .element("dd class=\"quiet\"", figure.variable().meaning())
                            .markup("</div>\n"));
            page.markup("</dl>\n");
        }
        charts(page, details.charts());
        details.tables().forEach(table -> HtmlTable.write(page, TableView.inDetail(table)));
        page.markup("</details>\n");
    }
}
