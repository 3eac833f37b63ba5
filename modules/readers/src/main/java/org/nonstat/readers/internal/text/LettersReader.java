package org.nonstat.readers.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Labels;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Limits;
import org.openide.util.lookup.ServiceProvider;

/** A text as the sequence of its letters, in lower case. */
@ServiceProvider(service = DataReader.class, position = 900)
public final class LettersReader implements DataReader {
    private static final int MOST_BYTES = 1 << 28;
    private static final int SHORTEST_PROSE = 1000;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("letters", "A text as a sequence of letters")
                .withTitle("Text as letters")
                .with(Encoding.OPTION);
    }

    @Override
    public Match match(Source source) throws IOException {
        return Encoding.headText(source)
                        .filter(text -> Markup.isIvtff(text) || isProse(text))
                        .isPresent()
                ? Match.LIKELY
                : Match.NO;
    }

    /** Nearly all letters, and few lines with a number between separators, as a table with long comments has. */
    private static boolean isProse(String text) {
        long letters = text.chars().filter(Character::isLetter).count();
        long digits = text.chars().filter(Character::isDigit).count();
        if (letters < SHORTEST_PROSE || 30 * digits > letters) {
            return false;
        }
        Pattern numericCell = Pattern.compile("(^|[,;|\\t])\"?-?\\d[\\d.:/ T-]*+\"?([,;|\\t]|$)");
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        return 3 * lines.stream().filter(numericCell.asPredicate()).count() < lines.size();
    }

    @Override
    public Dataset read(Source source, Arguments arguments, Context context) throws IOException {
        byte[] bytes;
        try (InputStream in = source.open()) {
            bytes = source.size().orElse(0) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes == null || bytes.length > MOST_BYTES) {
            throw Limits.exceeded("the text has", MOST_BYTES >> 20, "MiB");
        }
        // A book may begin with pages of plain ASCII, so all of it tells the encoding.
        Charset charset = arguments.find(Encoding.OPTION).orElseGet(() -> Encoding.of(bytes));
        Dataset.Builder notes =
                Dataset.builder(source.name(), Dataset.Kind.TEXT).guess(Encoding.OPTION.name(), charset.name());
        String text = Normalizer.normalize(Markup.strip(new String(bytes, charset), notes), Normalizer.Form.NFC);
        int[] letters = text.codePoints()
                .filter(c -> Character.isAlphabetic(c) || Character.getType(c) == Character.PRIVATE_USE)
                .map(Character::toLowerCase)
                .toArray();
        if (letters.length == 0) {
            throw NonstatException.badData("it holds no letter", "Leave out --reader, or check --encoding");
        }
        Series series =
                Series.of("letter", Values.computed(letters.length, i -> letters[i]), Timeline.indexed(letters.length));
        return notes.series(List.of(series.withRole(Series.Role.LETTER)))
                .labels(List.of(Labels.of("symbol", letters.length, i -> Character.toString(letters[i]))))
                .guess(
                        "spaces, digits and signs",
                        Words.count(text.codePointCount(0, text.length()) - letters.length) + ", not kept")
                .build();
    }
}
