package org.nonstat.output.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.nonstat.api.NonstatException;

/** Writes beside a file and then renames, so that a failure or a kill leaves the old file as it was. */
public final class AtomicFile {
    /** Writes the bytes of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw NonstatException.badUsage("it is a folder", "Name a file to write")
                    .inFile(file.toString());
        }
        if (!Files.isDirectory(folder)) {
            throw NonstatException.badUsage("its folder does not exist", "Create the folder, or name another")
                    .inFile(file.toString());
        }
    }

    public static void write(Path file, Content content) {
        check(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced.
                writeBuffered(Files.newOutputStream(file), content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException e) {
            throw NonstatException.of(e, file.toString());
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft =
                file.resolveSibling(".nonstat-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            writeBuffered(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), content);
            // Without this, a power cut could keep the new name and lose the bytes.
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }

            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeBuffered(OutputStream raw, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(raw, 1 << 16)) {
            content.writeTo(out);
        }
    }
}
