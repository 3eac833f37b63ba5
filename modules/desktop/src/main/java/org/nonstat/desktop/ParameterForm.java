package org.nonstat.desktop;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.Scrollable;
import javax.swing.UIManager;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.output.Cells;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;

/** A form made from parameters. An empty field means the default, and a mistake is shown under its field. */
final class ParameterForm extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;
    private static final String HINT = "JTextField.placeholderText";

    private record Field(Parameter<?> parameter, JComponent input, Supplier<String> text, JTextArea mistake) {}

    private final transient Map<String, Field> fields = new LinkedHashMap<>();
    private final transient Runnable edited;
    private transient List<String> channels = List.of();

    ParameterForm(List<Parameter<?>> parameters, Arguments given, Runnable edited) {
        super(new GridBagLayout());
        this.edited = edited;
        parameters.forEach(parameter -> addRow(parameter, given.asText().getOrDefault(parameter.name(), "")));
        add(Box.createGlue(), place(0, 2 * fields.size(), 1));
    }

    private static GridBagConstraints place(int column, int row, double stretch) {
        return new GridBagConstraints(
                column,
                row,
                1,
                1,
                column,
                stretch,
                GridBagConstraints.WEST,
                GridBagConstraints.HORIZONTAL,
                new Insets(2, 0, 2, 8),
                0,
                0);
    }

    private void addRow(Parameter<?> parameter, String given) {
        JTextArea mistake = PlainText.paragraph("");
        mistake.setName("mistake in " + parameter.name());
        mistake.setForeground(UIManager.getColor("nb.errorForeground"));
        mistake.setVisible(false);
        Field field = switch (parameter.kind()) {
            case FLAG -> flag(parameter, given, mistake);
            case CHOICE -> choice(parameter, given, mistake);
            case TEXT, FILE, SETTINGS, COLUMNS -> text(parameter, given, mistake);
        };
        field.input().setName(parameter.name());
        field.input().setToolTipText(PlainText.text(parameter.help()));
        JLabel label = new JLabel(PlainText.text(parameter.title()));
        label.setLabelFor(field.input());
        label.setToolTipText(field.input().getToolTipText());
        int row = 2 * fields.size();
        add(label, place(0, row, 0));
        add(field.input(), place(1, row, 0));
        GridBagConstraints wide = place(0, row + 1, 0);
        wide.gridwidth = 2;
        add(mistake, wide);
        fields.put(parameter.name(), field);
    }

    private Field flag(Parameter<?> parameter, String given, JTextArea mistake) {
        JCheckBox box = new JCheckBox("", given.equals("true"));
        box.addActionListener(event -> edited.run());
        return new Field(parameter, box, () -> box.isSelected() ? "true" : "", mistake);
    }

    private Field choice(Parameter<?> parameter, String given, JTextArea mistake) {
        String usual = parameter.defaultText().orElse("automatic");
        JComboBox<String> box = new JComboBox<>(
                Stream.concat(Stream.of(usual, given.isEmpty() ? usual : given), parameter.choices().stream())
                        .distinct()
                        .toArray(String[]::new));
        box.setPrototypeDisplayValue("a middling name");
        box.setSelectedItem(given.isEmpty() ? usual : given);
        box.addActionListener(event -> edited.run());
        return new Field(
                parameter,
                box,
                () -> box.getSelectedIndex() == 0 ? "" : String.valueOf(box.getSelectedItem()),
                mistake);
    }

    private Field text(Parameter<?> parameter, String given, JTextArea mistake) {
        JTextField input = new JTextField(given);
        input.setCaretPosition(0);
        String unit = parameter.label().startsWith("LENGTH")
                ? "values, or as 20s"
                : parameter.label().length() > 1 ? parameter.label().toLowerCase(Locale.ROOT) : "";
        input.putClientProperty(
                HINT, parameter.defaultText().filter(text -> !text.isEmpty()).orElse(unit));
        if (parameter.kind() == Parameter.Kind.FILE || parameter.kind() == Parameter.Kind.COLUMNS) {
            JButton more = Ui.button(
                    "…",
                    () -> (parameter.kind() == Parameter.Kind.FILE
                                    ? Ui.chooseToOpen("Choose the " + parameter.name())
                                            .map(Path::toString)
                                    : chooseChannels())
                            .ifPresent(input::setText));
            more.setToolTipText("Choose");
            input.putClientProperty("JTextField.trailingComponent", more);
        }
        Ui.onEdit(input, () -> {
            mistake.setVisible(false);
            edited.run();
        });
        return new Field(parameter, input, input::getText, mistake);
    }

    private Optional<String> chooseChannels() {
        JList<String> list = new JList<>(channels.stream().map(PlainText::text).toArray(String[]::new));
        list.setVisibleRowCount(16);
        return DialogDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault()
                        .notify(new DialogDescriptor(
                                Ui.padded(
                                        Ui.framed(
                                                new JLabel("Choose one or more series."), new JScrollPane(list), null),
                                        12),
                                "Series")))
                ? Optional.of(Arrays.stream(list.getSelectedIndices())
                        .mapToObj(i -> channels.get(i).contains(",") ? Integer.toString(i + 1) : channels.get(i))
                        .collect(Collectors.joining(",")))
                : Optional.empty();
    }

    void offer(List<String> names) {
        channels = names;
    }

    /** Shows in grey, in the fields that are empty, what was chosen for them. */
    void suggest(Map<String, ?> chosen) {
        chosen.forEach((name, value) -> Optional.ofNullable(fields.get(name))
                .filter(field -> field.text().get().isBlank())
                .ifPresent(field -> field.input().putClientProperty(HINT, Cells.text(value))));
        repaint();
    }

    Arguments arguments() {
        Arguments arguments = Arguments.none();
        for (Field field : fields.values()) {
            String text = field.text().get().strip();
            arguments = text.isEmpty()
                    ? arguments
                    : arguments.with(field.parameter().name(), text);
        }
        return arguments;
    }

    void clearMistakes() {
        fields.values().forEach(field -> field.mistake().setVisible(false));
    }

    /** Shows a mistake under the field that it is about, and returns whether there is one. */
    boolean blame(NonstatException mistake) {
        Optional<Field> found = mistake.parameter().map(fields::get);
        found.ifPresent(field -> {
            field.mistake().setText(mistake.getMessage());
            field.mistake().setVisible(true);
            revalidate();
            field.input().scrollRectToVisible(new Rectangle(0, 0, 1, 120));
        });
        return found.isPresent();
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 16;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
