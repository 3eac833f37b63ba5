package org.nonstat.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Bytes to read, with the name that the user knows them by: a file, a folder, an entry of an archive, a stream. */
public final class Source {
    private static final int HEAD_BYTES = 1 << 16;

    /** Opens the bytes anew, from their start. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final boolean repeatable;
    private @Nullable Path file;
    private byte @Nullable [] head;

    private Source(String name, Opener opener, boolean repeatable, @Nullable Path file) {
        this.name = name;
        this.opener = opener;
        this.repeatable = repeatable;
        this.file = file;
    }

    /** Returns a file, a folder or a named pipe. */
    public static Source of(Path path) {
        boolean pipe = Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
        return new Source(path.toString(), () -> Files.newInputStream(path), !pipe, pipe ? null : path);
    }

    /** Returns bytes that can be opened any number of times. */
    public static Source of(String name, Opener opener) {
        return new Source(name, opener, true, null);
    }

    /** Returns bytes that can be read once, such as standard input. They are copied to a temporary file when needed. */
    public static Source of(String name, InputStream stream) {
        return new Source(name, () -> stream, false, null);
    }

    public String name() {
        return name;
    }

    public boolean isFolder() {
        return file != null && Files.isDirectory(file);
    }

    /** Returns the number of bytes, where it is known without reading them. */
    public OptionalLong size() {
        return file == null
                ? OptionalLong.empty()
                : OptionalLong.of(file.toFile().length());
    }

    /** Opens the bytes from their start. */
    public InputStream open() throws IOException {
        return repeatable ? opener.open() : Files.newInputStream(file());
    }

    /** Opens the bytes to be read as they come. For standard input or a pipe, that can be done once and in place of all else. */
    public InputStream openLive() throws IOException {
        return opener.open();
    }

    /** Returns the first 64 KiB, or all the bytes if there are fewer. A folder has none. */
    public synchronized byte[] head() throws IOException {
        if (isFolder()) {
            return new byte[0];
        }
        if (head == null) {
            try (InputStream in = open()) {
                head = in.readNBytes(HEAD_BYTES);
            }
        }
        return head.clone();
    }

    /** Returns the bytes as a file for random access: the file itself, or a copy that is deleted on exit. */
    public synchronized Path file() throws IOException {
        if (file == null) {
            Path copy = Files.createTempFile("nonstat", ".tmp");
            copy.toFile().deleteOnExit();
            try (InputStream in = opener.open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            file = copy;
        }
        return file;
    }
}
