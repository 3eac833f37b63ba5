package org.nonstat.workspace;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Datasets;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;

/**
 * Writes the steps that lead to a result as one line. A chain is a pipe. A step with several inputs has only one standard
 * input, so those that are made for it go through a temporary folder.
 */
final class ShellLine {
    private final List<String> preparations = new ArrayList<>();

    private ShellLine() {}

    static String of(Lineage.Step step) {
        ShellLine line = new ShellLine();
        String last = line.pipe(step);
        return line.preparations.isEmpty()
                ? last
                : "steps=$(mktemp -d) && " + String.join(" && ", line.preparations) + " && " + last;
    }

    private String pipe(Lineage.Step step) {
        List<Lineage> inputs = step.inputs();
        if (inputs.size() == 1 && inputs.get(0) instanceof Lineage.Step before) {
            return pipe(before) + " --format csv | " + command(step, "-", Arguments.none());
        }
        // One command reads all its files by the same options.
        boolean readAlike = inputs.stream()
                .allMatch(input -> input instanceof Lineage.Read read
                        && read.reading()
                                .asText()
                                .equals(step.origin().reading().asText()));
        List<String> files = new ArrayList<>();
        for (Lineage input : inputs) {
            files.add(
                    input instanceof Lineage.Read read
                                    && (readAlike || read.reading().asText().isEmpty())
                            ? word(step.analysis(), read.file())
                            : prepare(input));
        }
        return command(step, String.join(" ", files), readAlike ? step.origin().reading() : Arguments.none());
    }

    /** The file is named after the one that it comes from, since an analysis may name things after its files. */
    private String prepare(Lineage input) {
        Lineage.Step step = input instanceof Lineage.Step made
                ? made
                : new Lineage.Step(Studies.analysis("convert"), Arguments.none(), Context.DEFAULT_SEED, List.of(input));
        String making = pipe(step);
        String folder = "\"$steps\"/" + (preparations.size() + 1);
        String name = new File(input.origin().file()).getName().replaceFirst("(?<=.)\\.[^.]*$", "") + ".csv";
        String file = folder + "/" + word(step.analysis(), name);
        preparations.add("mkdir " + folder + " && " + making + " --format csv > " + file);
        return file;
    }

    /** The data were read before the step saw them, so any options for reading among its own had no effect. */
    private static String command(Lineage.Step step, String files, Arguments reading) {
        Arguments own = step.arguments();
        for (Parameter<?> option : Datasets.parameters()) {
            own = own.without(option.name());
        }
        String head = head(step.analysis());
        String options = Job.command(step.analysis(), List.of(), reading.with(own.asText()), step.seed());
        return head + " " + files + options.substring(head.length());
    }

    /** A file's name as {@link Job#command} quotes it. */
    private static String word(Analysis analysis, String file) {
        return Job.command(analysis, List.of(file), Arguments.none(), Context.DEFAULT_SEED)
                .substring(head(analysis).length() + 1);
    }

    private static String head(Analysis analysis) {
        return Job.command(analysis, List.of(), Arguments.none(), Context.DEFAULT_SEED);
    }
}
