package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.nonstat.api.Extension;

/**
 * The jar of a plugin, as its manifest and its service files describe it.
 *
 * @param modules the modules that it depends on, each with the least version, which may be empty
 * @param services the name of each class that it registers, with the name of the service
 * @param problem why the whole plugin is left out
 */
record Plugin(
        Path jar,
        String name,
        String version,
        Map<String, String> modules,
        Map<String, String> services,
        Optional<String> problem) {
    private static final String SERVICES = "META-INF/services/";

    /** Reads a jar, and runs none of its code. */
    static Plugin at(Path jar) {
        String stem = String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "");
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes manifest = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
            return new Plugin(
                    jar,
                    Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module"), stem)
                            .replaceFirst("/.*", ""),
                    Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module-Specification-Version"), ""),
                    modules(Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module-Module-Dependencies"), "")),
                    services(file),
                    Optional.empty());
        } catch (IOException | RuntimeException e) {
            return new Plugin(
                    jar,
                    stem.replace('-', '.'),
                    "",
                    Map.of(),
                    Map.of(),
                    Optional.of("it is damaged: " + e.getMessage()));
        }
    }

    /** Each is written NAME[/MAJOR] [> VERSION | = BUILD]. */
    private static Map<String, String> modules(String dependencies) {
        Map<String, String> modules = new LinkedHashMap<>();
        for (String one : dependencies.split(",", -1)) {
            if (!one.isBlank()) {
                modules.put(
                        one.strip().replaceFirst("[/ >=].*", ""),
                        one.contains(">") ? one.substring(one.indexOf('>') + 1).strip() : "");
            }
        }
        return modules;
    }

    private static Map<String, String> services(JarFile file) throws IOException {
        Map<String, String> services = new LinkedHashMap<>();
        for (JarEntry entry : Collections.list(file.entries())) {
            // A view is for the desktop, and may need classes of the platform that are not here.
            if (entry.getName().startsWith(SERVICES + "org.nonstat.")
                    && !entry.getName().startsWith(SERVICES + "org.nonstat.desktop.")) {
                new String(file.getInputStream(entry).readAllBytes(), UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(line -> services.put(line, entry.getName().substring(SERVICES.length())));
            }
        }
        return services;
    }

    Plugin leftOut(String reason) {
        return new Plugin(jar, name, version, modules, services, Optional.of(reason));
    }

    boolean isUsable() {
        return problem.isEmpty();
    }

    String fileName() {
        return String.valueOf(jar.getFileName());
    }

    /** Makes each extension once, and returns why each that cannot be made, or that Lookup would pass over, is of no use. */
    List<String> failures(ClassLoader loader) {
        List<String> failures = new ArrayList<>();
        services.forEach((type, service) -> {
            try {
                Class<?> point = Class.forName(service, false, loader);
                Object made = Class.forName(type, true, loader).getConstructor().newInstance();
                if (!point.isInstance(made)) {
                    failures.add(type + " is registered as " + service + ", and is none");
                } else if (point == Extension.class) {
                    failures.add(
                            type + " is registered as Extension, and not under an extension point such as Analysis");
                }
            } catch (NoSuchMethodException | IllegalAccessException e) {
                failures.add(type + " is not a public class with a public constructor that takes nothing");
            } catch (NoSuchMethodError | NoSuchFieldError | UnsupportedClassVersionError e) {
                failures.add(type + " is built for a newer Nonstat or Java: " + e);
            } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError e) {
                failures.add(type + " cannot be made: " + Objects.requireNonNullElse(e.getCause(), e));
            }
        });
        return failures;
    }

    static URLClassLoader loader(List<Plugin> plugins) throws MalformedURLException {
        List<URL> places = new ArrayList<>();
        for (Plugin plugin : plugins) {
            if (plugin.isUsable()) {
                places.add(plugin.jar.toUri().toURL());
            }
        }
        return new URLClassLoader(places.toArray(URL[]::new), Plugin.class.getClassLoader());
    }
}
