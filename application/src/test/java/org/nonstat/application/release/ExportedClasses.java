package org.nonstat.application.release;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The classes of a distribution that others may use: those of each exported package, and the command line's. */
final class ExportedClasses {
    private ExportedClasses() {}

    static List<File> modules(Path home) {
        return Arrays.stream(home.resolve("nonstat/modules").toFile().listFiles(File::isFile))
                .sorted()
                .toList();
    }

    static void copy(Path home, Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (File module : modules(home)) {
                try (JarFile in = new JarFile(module)) {
                    String exports = in.getManifest().getMainAttributes().getValue("OpenIDE-Module-Public-Packages");
                    List<String> packages = List.of((exports + ", org.nonstat.cli.*").split(", *"));
                    for (JarEntry entry : Collections.list(in.entries())) {
                        if (packages.contains(entry.getName()
                                .replaceFirst("[^/]+\\.class$", "*")
                                .replace('/', '.'))) {
                            out.putNextEntry(new ZipEntry(entry.getName()));
                            in.getInputStream(entry).transferTo(out);
                        }
                    }
                }
            }
        }
    }
}
