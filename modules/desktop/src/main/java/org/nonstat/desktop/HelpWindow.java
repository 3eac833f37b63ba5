package org.nonstat.desktop;

import java.util.List;
import java.util.stream.Collectors;
import org.nonstat.api.DataReader;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;

/** Help, made from what the extensions say of themselves. */
final class HelpWindow extends Pane {
    private static final long serialVersionUID = 1L;

    private HelpWindow(String title, String text) {
        super("Help: " + title);
        add(Ui.scrolled(Ui.padded(PlainText.paragraph(text), 20)));
    }

    static void show(Descriptor analysis) {
        new HelpWindow(
                        analysis.id(),
                        describe(analysis) + "\n\nEvery analysis also takes:\n" + describe(Job.inputParameters())
                                + "\n\nA length is a count of values or a duration, such as 20s or 4h. Lists are 300,1000 and ranges 100:5000:100."
                                + (analysis.example().isEmpty()
                                        ? ""
                                        : "\n\nOn the command line: nonstat " + analysis.id() + " "
                                                + analysis.example()))
                .showIn("editor");
    }

    static void showFormats() {
        new HelpWindow("input formats", """
                A reader is chosen by the content of a file. Separators, encodings, decimal marks, dates and headers are inferred; \
                the import window shows each guess, and lets you correct it. Empty cells and NA are missing values. \
                A file that runs newest first is reversed, and nothing else is reordered without a warning.

                """ + describeAll(DataReader.class)).showIn("editor");
    }

    static void showFunctionals() {
        new HelpWindow(
                        "strategies and measures",
                        "Give their parameters in the field 'set', as name=value; name=value.\n\n"
                                + describeAll(Functional.class))
                .showIn("editor");
    }

    private static String describeAll(Class<? extends Extension> kind) {
        return Extensions.all(kind).stream()
                .map(one -> describe(one.descriptor()))
                .collect(Collectors.joining("\n\n"));
    }

    private static String describe(Descriptor descriptor) {
        return (descriptor.id() + ": " + descriptor.summary() + ". " + descriptor.details() + "\n"
                        + describe(descriptor.parameters()))
                .stripTrailing();
    }

    private static String describe(List<Parameter<?>> parameters) {
        return parameters.stream()
                .map(parameter -> "    • " + parameter.name() + ": " + parameter.help()
                        + (parameter.choices().isEmpty()
                                ? ""
                                : " One of: " + String.join(", ", parameter.choices()) + ".")
                        + parameter
                                .defaultText()
                                .filter(text -> !text.isEmpty())
                                .map(text -> " Default: " + text + ".")
                                .orElse(""))
                .collect(Collectors.joining("\n"));
    }
}
