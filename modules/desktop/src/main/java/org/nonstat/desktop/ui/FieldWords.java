package org.nonstat.desktop.ui;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;

/** Rewrites what an analysis says for a command line in the words of its form: "--fill next-open" is “Orders fill at: Next open”. */
public final class FieldWords {

    private static final Pattern OPTION =
            Pattern.compile("(?<![\\w-])--([a-z][a-z0-9]*(?:-[a-z0-9]+)*)(?: (?!--)([^\\s;]*[^\\s;.,)]))?");
    private static final Pattern COMMAND = Pattern.compile("'(?:nonstat ([a-z-]+)[^']*|([a-z-]+))'");

    /** Clauses on what only a terminal can do. */
    private static final Pattern TERMINAL = Pattern.compile(
            " \\(--set [^)]*\\)|, and --format csv[^.]*|, as in --set \\S*[^\\s.]|; 'nonstat list'[^.]*|'nonstat list'[^.]*\\.| May be repeated\\.| See docs/\\S*");

    private final Map<String, Parameter<?>> byName = new HashMap<>();

    /** The first of several namesakes counts. */
    public FieldWords(List<Parameter<?>> parameters) {
        Stream.of(parameters, Job.inputParameters(), Installed.readingOptions())
                .flatMap(List::stream)
                .forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
    }

    /** Returns the words of the fields that choose a series and read a file. */
    public static FieldWords common() {
        return new FieldWords(List.of());
    }

    public static String choice(Parameter<?> parameter, String id) {
        return parameter.choices().contains(id) && parameter.parse(id) instanceof Extension chosen
                ? chosen.descriptor().title()
                : Words.title(id);
    }

    /** Returns the title of the field that has a name. */
    public String title(String name) {
        return Optional.ofNullable(byName.get(name)).map(Parameter::title).orElse(Words.title(name));
    }

    public String of(String sentence) {
        String shorter = TERMINAL.matcher(sentence).replaceAll("").replaceFirst("^FILE is\\b", text("words.file"));
        String titled = COMMAND.matcher(shorter).replaceAll(found -> Matcher.quoteReplacement(command(found)));
        return OPTION.matcher(titled)
                .replaceAll(found -> Matcher.quoteReplacement(
                        option(found.group(1), Objects.requireNonNullElse(found.group(2), ""))))
                .strip();
    }

    /** A bare word in quotes may as well be the name of a series, so it must be a command that no series would be called. */
    private static String command(MatchResult found) {
        String id = found.group(1) == null ? found.group(2) : found.group(1);
        return Installed.analysis(id)
                .map(Installed::descriptor)
                .filter(known -> found.group(1) != null
                        || Set.of(Descriptor.Category.DETECT, Descriptor.Category.STATIONARITY)
                                .contains(known.category()))
                .map(known -> quoted(known.title()))
                .orElse(found.group());
    }

    private String option(String name, String next) {
        String rest = next.isEmpty() ? "" : " " + next;
        Parameter<?> parameter = byName.get(name);
        if (parameter == null) {
            return quoted(name.equals("out") ? text("result.export") : Words.title(name)) + rest;
        }
        if (parameter.kind() == Parameter.Kind.SETTINGS && next.matches("[a-z][\\w-]*=.+")) {
            return quoted(Words.title(next.replaceFirst("=.*", "")) + ": " + next.replaceFirst(".*?=", ""));
        }
        if (parameter.choices().contains(next)) {
            return quoted(parameter.title() + ": " + choice(parameter, next));
        }
        if (next.equals(parameter.label()) || next.matches("[A-Z]{2,}(=[A-Z]+)?")) {
            return quoted(parameter.title());
        }
        boolean value = parameter.kind() != Parameter.Kind.FLAG
                && (parameter.suggestions().contains(next) || next.matches("-?\\d.*|\\w+[=:].+"));
        return value ? quoted(parameter.title() + ": " + next) : quoted(parameter.title()) + rest;
    }

    private static String quoted(String words) {
        return "“" + words + "”";
    }

    /** Returns the names of the parameters that a sentence speaks of. */
    public static List<String> mentioned(String sentence) {
        return OPTION.matcher(sentence)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    /** Returns what to tell the user of a failure. */
    public String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return text("failure.memory");
        }
        if (!(failure instanceof NonstatException)) {
            Logger.getLogger(FieldWords.class.getName()).log(java.util.logging.Level.INFO, null, failure);
        }
        String words = failure instanceof NonstatException mistake
                ? of(mistake.getMessage())
                : Extensions.explain(failure) + ".";
        // A message may begin with the path of its file, of which the name is enough.
        String brief = words.replaceFirst("^(?:[A-Za-z]:)?[/\\\\][^:]*[/\\\\](?=[^:/\\\\]+[:,])", "");
        return !brief.equals(words) || brief.matches("[^ :]+[:,].*")
                ? brief
                : Character.toUpperCase(brief.charAt(0)) + brief.substring(1);
    }
}
