package org.nonstat.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the command that repeats a run, quoted for a POSIX shell. */
final class CommandText {
    private static final Pattern SAFE = Pattern.compile("[\\p{L}\\p{N}_./:,=+@%-]+");

    private CommandText() {}

    static String of(String analysis, List<String> files, Map<String, Object> inForce, List<Parameter<?>> parameters) {
        Set<String> options = parameters.stream().map(Parameter::name).collect(Collectors.toSet());
        StringJoiner command = new StringJoiner(" ").add("nonstat").add(analysis);
        files.forEach(file -> command.add(quote(file.startsWith("-") && file.length() > 1 ? "./" + file : file)));
        inForce.forEach((name, value) -> {
            if (value instanceof Boolean on) {
                if (on) {
                    command.add("--" + name);
                }
            } else if (options.contains(name) || name.equals("seed")) {
                String text = text(value);
                command.add("--" + name + (text.startsWith("-") ? "=" : " ") + quote(text));
            }
        });
        return command.toString();
    }

    private static String text(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(CommandText::text).collect(Collectors.joining(","));
        }
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    private static String quote(String word) {
        return SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
