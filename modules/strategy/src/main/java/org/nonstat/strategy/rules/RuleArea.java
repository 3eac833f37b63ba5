package org.nonstat.strategy.rules;

import static org.nonstat.strategy.text.Texts.text;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.event.MouseWheelEvent;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.BadLocationException;
import org.fife.ui.autocomplete.AutoCompletion;
import org.fife.ui.autocomplete.DefaultCompletionProvider;
import org.fife.ui.autocomplete.ShorthandCompletion;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Fitting;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.functionals.internal.analysis.RuleLanguage;

/** The box that a rule is typed in. It colours the words, completes them, underlines a mistake, and grows with its text. */
final class RuleArea extends RSyntaxTextArea {
    private final String placeholder;
    private final SquiggleUnderlineHighlightPainter squiggle = new SquiggleUnderlineHighlightPainter(Theme.alert());
    private @Nullable Object underline;

    RuleArea(String name, String placeholder) {
        this.placeholder = placeholder;
        ((RSyntaxDocument) getDocument()).setSyntaxStyle(new RuleTokens());
        Controls.named(this, name);
        setLineWrap(true);
        setWrapStyleWord(true);
        setHighlightCurrentLine(false);
        setAnimateBracketMatching(false);
        setMargin(new Insets(2, Theme.TIGHT, 2, Theme.TIGHT));
        colour();
        // Tab goes to the next field, and these keys keep the meanings that they have in any other.
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        Stream.of("ENTER", "ctrl ENTER", "meta ENTER", "ctrl K", "meta K")
                .forEach(key -> getInputMap().put(KeyStroke.getKeyStroke(key), "none"));
        complete();
        Controls.onEdit(this, () -> SwingUtilities.invokeLater(this::check));
    }

    private void colour() {
        setFont(new Font(
                Font.MONOSPACED, Font.PLAIN, Theme.font(Font.PLAIN, 0.95).getSize()));
        setBackground(UIManager.getColor("TextField.background"));
        setForeground(Theme.ink());
        setCaretColor(Theme.ink());
        setSelectionColor(Theme.blend(Theme.accent(), 0.3));
        setMatchedBracketBGColor(Theme.blend(Theme.accent(), 0.2));
        setMatchedBracketBorderColor(Theme.blend(Theme.accent(), 0.2));
        SyntaxScheme scheme = new SyntaxScheme(false);
        IntStream.range(0, scheme.getStyleCount()).forEach(type -> scheme.setStyle(type, new Style(Theme.ink())));
        Map.of(
                        TokenTypes.FUNCTION,
                        Theme.accent(),
                        TokenTypes.RESERVED_WORD,
                        new Color(Theme.isDark() ? 0xD49AEF : 0x8A35B5),
                        TokenTypes.VARIABLE,
                        new Color(Theme.isDark() ? 0x5FD0A8 : 0x0B7A58),
                        TokenTypes.LITERAL_NUMBER_FLOAT,
                        Theme.caution())
                .forEach((type, colour) -> scheme.setStyle(type, new Style(colour)));
        setSyntaxScheme(scheme);
    }

    private void complete() {
        DefaultCompletionProvider provider = new DefaultCompletionProvider();
        Vocabulary.entries()
                .forEach(entry -> provider.addCompletion(
                        new ShorthandCompletion(provider, entry.name(), entry.example(), entry.meaning()) {
                            @Override
                            public String toString() {
                                return entry.example() + " – " + entry.meaning();
                            }
                        }));
        provider.setAutoActivationRules(true, null);
        AutoCompletion completion = new AutoCompletion(provider);
        completion.setAutoCompleteSingleChoices(false);
        completion.setAutoActivationEnabled(true);
        completion.setAutoActivationDelay(250);
        completion.setChoicesWindowSize(Theme.scaled(520), Theme.scaled(130));
        completion.install(this);
    }

    private void check() {
        Optional.ofNullable(underline).ifPresent(getHighlighter()::removeHighlight);
        underline = null;
        String rule = getText();
        Optional<RuleLanguage.Fault> fault = rule.isBlank() ? Optional.empty() : RuleLanguage.check(rule);
        setToolTipText(fault.map(wrong ->
                        PlainText.tip(FieldWords.common().of(text("rule.fault", wrong.problem(), wrong.advice()))))
                .orElse(null));
        fault.ifPresent(wrong -> {
            int[] word = RuleTokens.around(rule, wrong.place());
            try {
                underline = getHighlighter().addHighlight(word[0], word[1], squiggle);
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (getDocument().getLength() == 0) {
            graphics.setColor(Theme.blend(Theme.quiet(), 0.85));
            graphics.setFont(Theme.font(Font.PLAIN, 1));
            BasicGraphicsUtils.drawString(
                    this,
                    (Graphics2D) graphics,
                    placeholder,
                    getInsets().left + 2f,
                    (float) getInsets().top + getMaxAscent());
        }
    }

    /** Returns it with the border of a field. */
    JComponent framed() {
        return new Framed();
    }

    private final class Framed extends JScrollPane implements Fitting {
        Framed() {
            super(RuleArea.this, VERTICAL_SCROLLBAR_NEVER, HORIZONTAL_SCROLLBAR_NEVER);
            Controls.onEdit(
                    RuleArea.this,
                    () -> SwingUtilities.invokeLater(
                            () -> Optional.ofNullable((JComponent) getParent()).ifPresent(JComponent::revalidate)));
        }

        @Override
        public int heightFor(int width) {
            Insets border = getInsets();
            RuleArea.this.setSize(
                    Math.max(40, width - border.left - border.right), Math.max(1, RuleArea.this.getHeight()));
            return RuleArea.this.getPreferredSize().height + border.top + border.bottom;
        }

        @Override
        protected void processMouseWheelEvent(MouseWheelEvent event) {
            Controls.passOn(event);
        }
    }
}
