package org.nonstat.desktop.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.nonstat.api.Words;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.ui.UserFiles;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.modules.Modules;

/** What this is, its version and licence, what it runs on, and the libraries in it. */
public final class AboutBox {

    private static final int WIDTH = 660;

    private AboutBox() {}

    public static void show() {
        String version = text(
                "about.version",
                String.valueOf(Modules.getDefault().ownerOf(AboutBox.class).getSpecificationVersion()));
        List<String> facts = List.of(
                text(
                        "about.java",
                        Runtime.version().toString(),
                        System.getProperty("java.vendor"),
                        Words.count(Runtime.getRuntime().maxMemory() >> 20)),
                text("about.system", System.getProperty("os.name"), System.getProperty("os.arch")),
                text("about.folder", UserFiles.path("").toString()));
        JTextArea notice = Controls.named(new JTextArea(notice(), 10, 0), text("about.libraries"));
        notice.setEditable(false);
        notice.setLineWrap(true);
        notice.setWrapStyleWord(true);
        notice.setFont(Theme.font(Font.PLAIN, 0.92));
        Stack content = Controls.padded(
                new Stack(
                        Theme.GAP + Theme.TIGHT,
                        new Row(Theme.MARGIN)
                                .natural(new JLabel(Glyph.LOGO.icon()))
                                .wide(new Stack(
                                        0, Paragraph.heading(text("product.name"), 1.9), new Paragraph(version))),
                        new Paragraph(text("about.what")),
                        new Stack(0, facts.stream().map(Paragraph::quiet).toArray(Component[]::new)),
                        new JScrollPane(notice)),
                Theme.MARGIN);
        content.setPreferredSize(content.sizeFor(WIDTH));
        JButton copy =
                Controls.button(text("about.copy"), () -> Controls.copy(version + "\n" + String.join("\n", facts)));
        DialogDescriptor box = new DialogDescriptor(
                content,
                text("about.title"),
                true,
                new Object[] {copy, DialogDescriptor.CLOSED_OPTION},
                DialogDescriptor.CLOSED_OPTION,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        box.setClosingOptions(new Object[] {DialogDescriptor.CLOSED_OPTION});
        DialogDisplayer.getDefault().notify(box);
    }

    private static String notice() {
        try (InputStream in = AboutBox.class.getResourceAsStream("NOTICE")) {
            return new String(in.readAllBytes(), UTF_8).replaceFirst(".*\\R", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
