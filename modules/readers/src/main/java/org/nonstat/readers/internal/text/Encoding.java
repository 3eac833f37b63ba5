package org.nonstat.readers.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;
import org.nonstat.api.Source;

/** Tells the encoding of a text from its first bytes. */
final class Encoding {
    static final Parameter<Charset> OPTION = Parameter.of(
                    "encoding", "NAME", "The encoding of a text file, such as UTF-8 or windows-1251.", Encoding::named)
            .withTitle("Text encoding")
            .inGroup("Reading")
            .advanced()
            .suggesting("UTF-8", "UTF-16", "windows-1252", "windows-1251", "KOI8-R");

    private static final Set<String> TOLD_BY_STATISTICS =
            Set.of("KOI8-R", "IBM866", "SHIFT_JIS", "GB18030", "BIG5", "EUC-KR", "EUC-JP");

    private Encoding() {}

    private static Charset named(String name) {
        try {
            return Charset.forName(name.equalsIgnoreCase("latin-1") ? "latin1" : name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("an encoding such as utf-8, utf-16le, cp1251 or latin1", e);
        }
    }

    static Charset of(Source source, Arguments arguments) throws IOException {
        return arguments.has(OPTION) ? arguments.get(OPTION) : of(source.head());
    }

    static Charset of(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
        if (start.equals("ÿþ\0\0") || start.equals("\0\0þÿ")) {
            return Charset.forName(start.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        // The Latin letters, digits and line ends of UTF-16 have a zero as every other byte.
        long evenZeros = IntStream.range(0, head.length / 2)
                .filter(i -> head[2 * i] == 0 && head[2 * i + 1] != 0)
                .count();
        long oddZeros = IntStream.range(0, head.length / 2)
                .filter(i -> head[2 * i] != 0 && head[2 * i + 1] == 0)
                .count();
        if (start.startsWith("ÿþ") || (oddZeros > head.length / 20 && oddZeros > 10 * evenZeros)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("þÿ") || (evenZeros > head.length / 20 && evenZeros > 10 * oddZeros)) {
            return StandardCharsets.UTF_16BE;
        }
        return isMostlyUtf8(head) || start.startsWith("ï»¿") ? UTF_8 : legacy(head);
    }

    /** Russian words are made of high bytes alone; western ones have a few among ASCII letters. */
    private static Charset legacy(byte[] head) {
        long high = IntStream.range(0, head.length).filter(i -> head[i] < 0).count();
        long adjoining = IntStream.range(1, head.length)
                .filter(i -> head[i] < 0 && head[i - 1] < 0)
                .count();
        if (3 * adjoining < high) {
            return Charset.forName("windows-1252");
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(head);
        detector.dataEnd();
        String told = detector.getDetectedCharset();
        // The detector needs more than a short header to be trusted.
        return Charset.forName(told != null && high >= 40 && TOLD_BY_STATISTICS.contains(told) ? told : "windows-1251");
    }

    /** The first characters of a source, or nothing if it is binary. */
    static Optional<String> headText(Source source) throws IOException {
        byte[] head = source.head();
        String text = new String(head, of(head)).replaceFirst("[\\x00\\x1A]++$", "");
        long controls = text.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\u001F".indexOf(c) < 0)
                .count();
        return text.isEmpty() || controls > text.length() / 100 ? Optional.empty() : Optional.of(text);
    }

    /** Opens a text past its byte-order mark. */
    static Reader open(InputStream bytes, Charset charset) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset));
        int first = text.read();
        if (first >= 0 && first != 0xFEFF) {
            text.unread(first);
        }
        return text;
    }

    /** A stray byte does not make a legacy encoding, whose letters almost never form valid sequences. */
    private static boolean isMostlyUtf8(byte[] head) {
        CharBuffer text = CharBuffer.allocate(head.length);
        UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).decode(ByteBuffer.wrap(head), text, false);
        long broken = text.flip().chars().filter(c -> c == 0xFFFD).count();
        return 3 * broken <= text.chars().filter(c -> c > 0x7F).count();
    }
}
