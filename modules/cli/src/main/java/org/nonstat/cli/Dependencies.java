package org.nonstat.cli;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a plugin needs and lacks, before its code runs: Java itself would say so only in the middle of a command. */
final class Dependencies {
    /** The desktop has the platform. A plugin may need it for a window, and still serve the command line without. */
    private static final Pattern PLATFORM = Pattern.compile("org\\.(openide|netbeans)\\..*");

    private Dependencies() {}

    /** Returns the plugins, with those left out that lack a module or a class, if only because another is left out. */
    static List<Plugin> checked(List<Plugin> plugins) throws IOException {
        List<Plugin> checked = new ArrayList<>();
        try (URLClassLoader loader = Plugin.loader(plugins)) {
            for (Plugin plugin : plugins) {
                checked.add(
                        plugin.isUsable()
                                ? lack(plugin, plugins, loader)
                                        .map(plugin::leftOut)
                                        .orElse(plugin)
                                : plugin);
            }
        }
        return checked.equals(plugins) ? plugins : checked(checked);
    }

    private static Optional<String> lack(Plugin plugin, List<Plugin> all, ClassLoader loader) throws IOException {
        String own = Overview.version().replaceFirst("-.*", "");
        for (Map.Entry<String, String> need : plugin.modules().entrySet()) {
            String module = need.getKey();
            Optional<Plugin> other = all.stream()
                    .filter(one -> one.isUsable() && one.name().equals(module))
                    .findFirst();
            if (module.startsWith("org.nonstat.")) {
                if (isNewer(need.getValue(), own, 2)) {
                    return Optional.of("it needs Nonstat " + need.getValue() + ", and this is " + own);
                }
            } else if (other.isPresent()) {
                if (isNewer(need.getValue(), other.get().version(), Integer.MAX_VALUE)) {
                    return Optional.of(
                            "it needs " + module + " " + need.getValue() + ", and an older one is installed");
                }
            } else if (!PLATFORM.matcher(module).matches()) {
                return Optional.of("it needs the module " + module + ", which is not installed or is left out");
            }
        }
        return missingClass(plugin, loader);
    }

    private static boolean isNewer(String version, String than, int parts) {
        return Arrays.compare(numbers(version, parts), numbers(than, parts)) > 0;
    }

    private static int[] numbers(String version, int parts) {
        return Pattern.compile("\\d{1,9}")
                .matcher(version.replaceFirst("(\\.0+)+$", ""))
                .results()
                .limit(parts)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    /** Follows the plugin's own classes from its extensions. A library is not entered, since its needs are often optional. */
    private static Optional<String> missingClass(Plugin plugin, ClassLoader loader) {
        List<String> reached = new ArrayList<>(plugin.services().keySet());
        Map<String, String> users = new HashMap<>();
        reached.forEach(service -> users.put(service, "a registration"));
        try (JarFile jar = new JarFile(plugin.jar().toFile())) {
            for (int k = 0; k < reached.size(); k++) {
                String file = reached.get(k).replace('.', '/') + ".class";
                JarEntry entry = jar.getJarEntry(file);
                if (entry != null) {
                    String user = reached.get(k);
                    classesNamedIn(jar.getInputStream(entry).readAllBytes())
                            .filter(named -> users.putIfAbsent(named, user) == null)
                            .forEach(reached::add);
                } else if (!file.startsWith("java/") && loader.getResource(file) == null) {
                    return Optional.of("it needs the class " + reached.get(k) + ", which is not installed, for "
                            + users.get(reached.get(k)));
                }
            }
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            return Optional.of("it is damaged: " + e);
        }
    }

    /** Reads the constant pool of a class file, as §4.4 of the Java Virtual Machine Specification lays it out. */
    private static Stream<String> classesNamedIn(byte[] classFile) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        IntStream.Builder classes = IntStream.builder();
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts[index] = in.readUTF();
                case 7 -> classes.add(in.readUnsignedShort());
                case 5, 6 -> in.skipNBytes(8);
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                default -> in.skipNBytes(4);
            }
            index += tag == 5 || tag == 6 ? 2 : 1;
        }
        return classes.build()
                .mapToObj(name -> texts[name].replaceFirst("^\\[+L(.*);$", "$1").replace('/', '.'))
                .filter(name -> !name.startsWith("["));
    }
}
