package org.nonstat.desktop.help;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import javax.swing.BorderFactory;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.form.Field;
import org.nonstat.desktop.form.Group;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** Sets the pages of help. */
final class HelpPage {

    private final Stack page = new Stack(Theme.GAP);

    private HelpPage(String title) {
        page.add(Paragraph.heading(title, 1.3));
    }

    /** What an analysis answers, how to read it, its formulas and its fields. */
    static Stack of(Descriptor analysis, List<Field> fields, FieldWords words) {
        HelpPage help = new HelpPage(analysis.title());
        help.part(text("help.answers"), words.of(analysis.summary() + "."), words.of(analysis.details()));
        help.part(text("help.reading"), words.of(analysis.reading()));
        if (!analysis.formulas().isEmpty()) {
            help.heading(text("help.formula"));
        }
        analysis.formulas().forEach((formula, legend) -> {
            help.page.add(new Card(Theme.quiet())
                    .wide(new Paragraph(formula)
                            .in(new Font(
                                    Font.SERIF,
                                    Font.PLAIN,
                                    Theme.font(Font.PLAIN, 1).getSize()))));
            help.page.add(new Paragraph(words.of(legend)));
        });
        for (Group group : Group.of(fields)) {
            help.heading(text("help.fields", group.title()));
            group.fields().forEach(field -> help.field(field.parameter(), words));
        }
        return help.page;
    }

    /** Each extension of a kind, with its parameters. */
    static Stack of(String title, String introduction, Class<? extends Extension> kind) {
        HelpPage help = new HelpPage(title);
        help.page.add(new Paragraph(introduction));
        for (Extension extension : Extensions.all(kind)) {
            Descriptor descriptor = extension.descriptor();
            FieldWords words = new FieldWords(descriptor.parameters());
            help.part(descriptor.title(), words.of(descriptor.summary() + ". " + descriptor.details()));
            descriptor.parameters().forEach(parameter -> help.field(parameter, words));
        }
        return help.page;
    }

    /** An empty line ends each part, which is a heading, a sentence and perhaps some code, with bars between them. */
    static Stack of(String title, String parts) {
        HelpPage help = new HelpPage(title);
        for (String part : parts.split("\n\n", -1)) {
            List<String> pieces = List.of((part + "||").split("\\|", -1));
            help.part(pieces.get(0), pieces.get(1));
            if (!pieces.get(2).isEmpty()) {
                Stack code = new Stack(0);
                pieces.get(2)
                        .lines()
                        .forEach(line -> code.add(new Paragraph(line)
                                .in(new Font(
                                        Font.MONOSPACED,
                                        Font.PLAIN,
                                        Theme.font(Font.PLAIN, 0.85).getSize()))));
                help.page.add(new Card(Theme.quiet()).wide(code));
                help.page.add(new Flow(0, Controls.link(text("help.copy"), () -> Controls.copy(pieces.get(2)))));
            }
        }
        return help.page;
    }

    static Stack ofKeys() {
        HelpPage help = new HelpPage(text("help.keys"));
        for (String entry : text("help.keyList").split("\n", -1)) {
            String[] parts = entry.split("\\|", 2);
            help.term(parts[0], parts[1]);
        }
        return help.page;
    }

    private void heading(String title) {
        Paragraph heading = Paragraph.heading(title, 1.1).in(Theme.accent());
        heading.setBorder(BorderFactory.createEmptyBorder(Theme.GAP, 0, 0, 0));
        page.add(heading);
    }

    private void part(String title, String... paragraphs) {
        if (!paragraphs[0].isEmpty()) {
            heading(title);
            Arrays.stream(paragraphs)
                    .filter(words -> !words.isEmpty())
                    .forEach(words -> page.add(new Paragraph(words)));
        }
    }

    private void field(Parameter<?> parameter, FieldWords words) {
        term(parameter.title(), words.of(parameter.help()));
    }

    private void term(String name, String meaning) {
        page.add(new Stack(0, Paragraph.heading(name, 1), new Paragraph(meaning)));
    }
}
