package org.nonstat.desktop;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.Scrollable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;

/** The form of an analysis, made from its descriptor. An empty field means the default. */
final class ParameterForm extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;

    private final transient Map<String, Supplier<String>> fields = new LinkedHashMap<>();

    ParameterForm(Descriptor descriptor, Dataset dataset) {
        super(new GridBagLayout());
        GridBagConstraints wide = new GridBagConstraints(
                0,
                GridBagConstraints.RELATIVE,
                2,
                1,
                1,
                0,
                GridBagConstraints.NORTHWEST,
                GridBagConstraints.HORIZONTAL,
                new Insets(0, 0, 10, 0),
                0,
                0);
        add(Plain.paragraph(descriptor.summary() + ". " + descriptor.details()), wide);
        Stream.concat(descriptor.parameters().stream(), Job.inputParameters().stream())
                .forEach(parameter -> addRow(parameter, dataset));
        wide.weighty = 1;
        add(Box.createGlue(), wide);
    }

    private void addRow(Parameter<?> parameter, Dataset dataset) {
        JComponent field = switch (parameter.kind()) {
            case FLAG -> flag(parameter);
            case CHOICE -> list(parameter, parameter.choices(), false);
            case COLUMNS ->
                list(
                        parameter,
                        dataset.series().stream().limit(1000).map(Series::name).toList(),
                        true);
            case TEXT, FILE, SETTINGS -> text(parameter);
        };
        field.setName(parameter.name());
        field.setToolTipText(Plain.text(parameter.help()));
        JLabel label = new JLabel(parameter.name().replace('-', ' '));
        label.setLabelFor(field);
        int row = fields.size();
        add(
                label,
                new GridBagConstraints(
                        0,
                        row,
                        1,
                        1,
                        0,
                        0,
                        GridBagConstraints.WEST,
                        GridBagConstraints.NONE,
                        new Insets(3, 0, 3, 10),
                        0,
                        0));
        add(
                field,
                new GridBagConstraints(
                        1,
                        row,
                        1,
                        1,
                        1,
                        0,
                        GridBagConstraints.WEST,
                        GridBagConstraints.HORIZONTAL,
                        new Insets(3, 0, 3, 0),
                        0,
                        0));
    }

    private JComponent flag(Parameter<?> parameter) {
        JCheckBox box = new JCheckBox();
        fields.put(parameter.name(), () -> box.isSelected() ? "true" : "");
        return box;
    }

    private JComponent list(Parameter<?> parameter, List<String> choices, boolean editable) {
        JComboBox<String> box = new JComboBox<>(
                Stream.concat(parameter.defaultText().isPresent() ? Stream.empty() : Stream.of(""), choices.stream())
                        .toArray(String[]::new));
        box.setEditable(editable);
        box.setPrototypeDisplayValue("a middling name");
        box.setRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, Object value, int index, boolean selected, boolean focused) {
                return super.getListCellRendererComponent(
                        list,
                        "".equals(value) ? "automatic" : Plain.text(String.valueOf(value)),
                        index,
                        selected,
                        focused);
            }
        });
        parameter.defaultText().ifPresent(box::setSelectedItem);
        fields.put(
                parameter.name(),
                () -> String.valueOf(editable ? box.getEditor().getItem() : box.getSelectedItem()));
        return box;
    }

    private JComponent text(Parameter<?> parameter) {
        JTextField field = new JTextField();
        field.putClientProperty(
                "JTextField.placeholderText",
                parameter.kind() == Parameter.Kind.SETTINGS
                        ? "name=value; name=value"
                        : parameter.defaultText().orElse("automatic"));
        fields.put(parameter.name(), field::getText);
        return field;
    }

    Arguments arguments() {
        Arguments arguments = Arguments.none();
        for (Map.Entry<String, Supplier<String>> field : fields.entrySet()) {
            String text = field.getValue().get().strip();
            arguments = text.isEmpty() ? arguments : arguments.with(field.getKey(), text);
        }
        return arguments;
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
