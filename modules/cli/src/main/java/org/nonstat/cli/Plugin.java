package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nonstat.api.Extension;

/** The jar of a plugin, and what its manifest says. */
record Plugin(Path jar, String name, String version, Optional<String> problem) {
    private static final Pattern NEED =
            Pattern.compile("org\\.nonstat\\.[\\w.]+(?:/\\d+)? *> *(\\d{1,6})\\.(\\d{1,6})");
    private static final String SERVICES = "META-INF/services/org.nonstat.";

    /** Looks at a jar, and makes each of its extensions once on trial, with the other jars of its folder as libraries. */
    static Plugin at(Path jar, List<Path> neighbours) {
        String name = String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "");
        try (JarFile file = new JarFile(jar.toFile());
                URLClassLoader trial = loader(
                        Stream.concat(Stream.of(jar), neighbours.stream()).toList())) {
            java.util.jar.Attributes manifest = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
            Optional<String> problem =
                    newerNeed(String.valueOf(manifest.getValue("OpenIDE-Module-Module-Dependencies")));
            for (JarEntry entry : problem.isPresent()
                    ? List.<JarEntry>of()
                    : file.stream()
                            .filter(one -> one.getName().startsWith(SERVICES))
                            .toList()) {
                for (String line : new String(file.getInputStream(entry).readAllBytes(), UTF_8)
                        .lines()
                        .map(text -> text.replaceFirst("#.*", "").strip())
                        .filter(text -> !text.isEmpty())
                        .toList()) {
                    ((Extension) trial.loadClass(line).getConstructor().newInstance()).id();
                }
            }
            return new Plugin(
                    jar,
                    Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module"), name)
                            .replaceFirst("/.*", ""),
                    Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module-Specification-Version"), ""),
                    problem);
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            return new Plugin(
                    jar,
                    name.replace('-', '.'),
                    "",
                    Optional.of("it is broken, or built for a newer Nonstat or Java: "
                            + (e.getCause() == null ? e : e.getCause())));
        }
    }

    private static Optional<String> newerNeed(String dependencies) throws IOException {
        int[] own = Arrays.stream(Overview.version().split("\\D+", -1))
                .limit(2)
                .mapToInt(Integer::parseInt)
                .toArray();
        return NEED.matcher(dependencies)
                .results()
                .map(need -> new int[] {Integer.parseInt(need.group(1)), Integer.parseInt(need.group(2))})
                .filter(need -> Arrays.compare(need, own) > 0)
                .findFirst()
                .map(need -> "it needs Nonstat " + need[0] + "." + need[1] + ", and this is " + own[0] + "." + own[1]);
    }

    static URLClassLoader loader(List<Path> jars) throws MalformedURLException {
        List<URL> places = new ArrayList<>();
        for (Path jar : jars) {
            places.add(jar.toUri().toURL());
        }
        return new URLClassLoader(places.toArray(URL[]::new), Plugin.class.getClassLoader());
    }
}
