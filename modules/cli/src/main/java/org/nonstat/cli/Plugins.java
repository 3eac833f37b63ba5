package org.nonstat.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** The plugins of a user directory, which the desktop reads too, and those of one more folder. */
record Plugins(Path userDirectory, Optional<Path> moreJars) {
    private static final long MOST_BYTES = 1L << 30;

    static Plugins ofThisUser() {
        return new Plugins(
                Path.of(System.getProperty("nonstat.userdir", "nonstat-userdir")),
                Optional.ofNullable(System.getenv("NONSTAT_PLUGINS"))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of));
    }

    private static Stream<Path> jarsIn(Path folder) {
        return Arrays.stream(Objects.requireNonNullElse(
                        folder.toFile().listFiles((parent, name) -> name.endsWith(".jar")), new File[0]))
                .map(File::toPath)
                .sorted();
    }

    private List<Plugin> read() {
        return Stream.concat(
                        jarsIn(userDirectory.resolve("modules")),
                        moreJars.stream().flatMap(Plugins::jarsIn))
                .map(Plugin::at)
                .toList();
    }

    List<Plugin> all() {
        List<Plugin> read = read();
        try {
            return read.isEmpty() ? read : Dependencies.checked(read);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lets Lookup see the plugins that work, and returns a sentence on each problem. It must come before any use of Lookup. */
    List<String> load() {
        List<Plugin> all = all();
        List<String> problems = new ArrayList<>();
        moreJars.filter(folder -> !Files.isDirectory(folder))
                .ifPresent(folder -> problems.add(
                        "NONSTAT_PLUGINS names " + Words.quoted(folder.toString()) + ", which is no folder."));
        if (all.isEmpty()) {
            return problems;
        }
        try {
            Thread.currentThread().setContextClassLoader(Plugin.loader(all));
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
        LookupLog.LOGGER.setLevel(Level.OFF);
        for (Plugin plugin : all) {
            plugin.problem()
                    .ifPresent(problem ->
                            problems.add("The plugin " + plugin.fileName() + " is left out: " + problem + "."));
            failures(plugin)
                    .forEach(failure -> problems.add(
                            "A part of the plugin " + plugin.fileName() + " is left out: " + failure + "."));
        }
        problems.addAll(Extensions.problems());
        return problems;
    }

    /** Lookup would print a trace for each class that it cannot make. A logger that nothing holds forgets its level. */
    private static final class LookupLog {
        static final Logger LOGGER = Logger.getLogger("org.openide.util.lookup.MetaInfServicesLookup");
    }

    private static List<String> failures(Plugin plugin) {
        return plugin.isUsable() ? plugin.failures(Thread.currentThread().getContextClassLoader()) : List.of();
    }

    /** Returns all that is wrong with a plugin, once the plugins are loaded. */
    static Optional<String> problem(Plugin plugin) {
        String mark = " of the plugin " + plugin.fileName() + " is left out: ";
        return Stream.of(
                        plugin.problem().stream(),
                        failures(plugin).stream(),
                        Extensions.problems().stream().filter(sentence -> sentence.contains(mark)))
                .flatMap(problems -> problems)
                .reduce((some, more) -> some + "; " + more);
    }

    /** Unpacks an .nbm aside and tries it, and only then moves it in. */
    Plugin install(Path nbm) throws IOException {
        Path staging = Files.createTempDirectory(Files.createDirectories(userDirectory), "installing");
        try {
            List<Path> files = unpack(nbm, staging);
            Path jar = jarsIn(staging.resolve("modules"))
                    .findFirst()
                    .orElseThrow(() -> NonstatException.badData(
                                    "it holds no module", "Give the .nbm file that the plugin's build makes")
                            .inFile(nbm.toString()));
            Plugin plugin = Plugin.at(jar);
            Optional<String> refusal = refusal(plugin);
            if (refusal.isPresent()) {
                throw NonstatException.badData(refusal.get(), "Nothing was installed")
                        .inFile(nbm.toString());
            }
            for (Path file : files) {
                Path target = userDirectory.resolve(staging.relativize(file));
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.move(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
            refreshDesktop();
            return plugin;
        } finally {
            delete(staging);
        }
    }

    private Optional<String> refusal(Plugin plugin) throws IOException {
        if (plugin.name().startsWith("org.nonstat.")) {
            return Optional.of("it is a part of Nonstat itself");
        }
        List<Plugin> together = Dependencies.checked(Stream.concat(
                        Stream.of(plugin),
                        read().stream().filter(other -> !other.name().equals(plugin.name())))
                .toList());
        try (URLClassLoader trial = Plugin.loader(together)) {
            return together.get(0)
                    .problem()
                    .or(() -> plugin.failures(trial).stream().findFirst());
        }
    }

    private static List<Path> unpack(Path nbm, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (ZipFile zip = new ZipFile(nbm.toFile())) {
            long left = MOST_BYTES;
            for (ZipEntry entry : zip.stream()
                    .filter(one -> !one.isDirectory() && one.getName().matches("netbeans/(modules|config/Modules)/.*"))
                    .toList()) {
                Path file = folder.resolve(entry.getName().substring("netbeans/".length()))
                        .normalize();
                byte[] bytes = zip.getInputStream(entry).readNBytes((int) Math.min(left, 1 << 28) + 1);
                left -= bytes.length;
                if (entry.getName().contains("..") || !file.startsWith(folder) || left < 0 || bytes.length > 1 << 28) {
                    throw NonstatException.badData(
                                    "it holds a file that is outside its folder or too large", "Nothing was installed")
                            .inFile(nbm.toString());
                }
                Files.createDirectories(requireNonNull(file.getParent()));
                files.add(Files.write(file, bytes));
            }
        }
        return files;
    }

    void remove(String name) throws IOException {
        Plugin plugin = read().stream()
                .filter(one -> one.name().equals(name) && one.jar().startsWith(userDirectory))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                        "no plugin " + Words.quoted(name) + " is installed",
                        "'nonstat plugins list' shows those that are"));
        String stem = String.valueOf(plugin.jar().getFileName()).replaceFirst("\\.jar$", "");
        for (String part : List.of(
                "config/Modules/" + stem + ".xml",
                "update_tracking/" + stem + ".xml",
                "modules/" + stem + ".jar",
                "modules/ext/" + stem.replace('-', '.'))) {
            delete(userDirectory.resolve(part));
        }
        refreshDesktop();
    }

    /** The platform keeps what it knows of its modules in a cache, and builds that again if it is gone. */
    private void refreshDesktop() throws IOException {
        delete(userDirectory.resolve("var/cache"));
    }

    private static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> all = Files.walk(path)) {
                for (Path one : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(one);
                }
            }
        }
    }
}
