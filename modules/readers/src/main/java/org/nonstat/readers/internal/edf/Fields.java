package org.nonstat.readers.internal.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Limits;

/** The fixed-width text fields of a header, read in turn. Each departure from the standard is noted once. */
final class Fields {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    private final ByteBuffer bytes;
    private final Set<String> quirks;

    Fields(byte[] bytes, Set<String> quirks) {
        this.bytes = ByteBuffer.wrap(bytes);
        this.quirks = quirks;
    }

    void skip(int width) {
        bytes.position(bytes.position() + width);
    }

    String text(int width) {
        byte[] field = new byte[width];
        bytes.get(field);
        String text = decode(field);
        if (text.chars().anyMatch(c -> c > 127)) {
            quirks.add("The header has characters outside ASCII; they were read as UTF-8 or else as Latin-1.");
        }
        return Words.printable(text).strip();
    }

    /** One field for each signal. */
    List<String> texts(int count, int width) {
        return IntStream.range(0, count).mapToObj(signal -> text(width)).toList();
    }

    /** The number in a field, or NaN. */
    double number(String field) {
        String dotted = field.replace(',', '.');
        if (!NUMBER.matcher(dotted).matches()) {
            return Double.NaN;
        }
        if (!dotted.equals(field)) {
            quirks.add("The header has decimal commas; they were read as dots.");
        }
        return Double.parseDouble(dotted);
    }

    int whole(String field, String what, int least, int most) {
        double value = number(field);
        if (value > most) {
            throw Limits.exceeded("its header gives", most, what);
        }
        if (!(value >= least && value == Math.rint(value))) {
            throw damaged(field, "the number of " + what);
        }
        return (int) value;
    }

    static NonstatException damaged(String field, String what) {
        return NonstatException.badData(
                "its header is damaged: " + Words.quoted(field) + " stands for " + what, "Export the recording again");
    }

    static String decode(byte[] text) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString();
        } catch (CharacterCodingException e) {
            return new String(text, ISO_8859_1);
        }
    }
}
