package org.nonstat.output.internal;

import java.util.List;

/** A table of a page, with what its columns mean folded below it. */
final class HtmlTable {
    private HtmlTable() {}

    static void write(Html page, TableView view) {
        if (view.size() == 0) {
            return;
        }
        page.markup("<div class=\"table\">")
                .element("h3", view.title())
                .markup("<div class=\"scroll\"><table>\n<thead><tr>");
        for (TableView.Column column : view.columns()) {
            page.markup(column.numeric() ? "<th class=\"number\">" : "<th>")
                    .text(column.heading())
                    .markup("</th>");
        }
        page.markup("</tr></thead>\n");
        for (int row = 0; row < view.size(); row++) {
            if (view.skipsBefore(row)) {
                page.markup("<tr><td class=\"gap\" colspan=\"" + view.columns().size() + "\">⋮</td></tr>\n");
            }
            page.markup("<tr>");
            for (TableView.Column column : view.columns()) {
                page.markup(column.numeric() ? "<td class=\"number\"" + padding(column, row) + ">" : "<td>")
                        .text(column.cells().get(row))
                        .markup("</td>");
            }
            page.markup("</tr>\n");
        }
        page.markup("</table></div>\n").element("p class=\"quiet\"", view.note());
        List<TableView.Column> explained = view.columns().stream()
                .filter(column -> !column.variable().meaning().isEmpty())
                .toList();
        if (!explained.isEmpty()) {
            page.markup("<details class=\"legend\"><summary>What the columns mean</summary><dl>\n");
            explained.forEach(column -> page.element("dt", column.variable().title())
                    .element("dd", column.variable().meaning()));
            page.markup("</dl></details>");
        }
        page.markup("</div>\n");
    }

    /** In widths of a digit; a decimal point takes half of one. */
    private static String padding(TableView.Column column, int row) {
        int blank = column.padding(row);
        return blank == 0
                ? ""
                : " style=\"--pad:" + (column.cells().get(row).contains(".") ? blank : blank - 0.5) + "\"";
    }
}
