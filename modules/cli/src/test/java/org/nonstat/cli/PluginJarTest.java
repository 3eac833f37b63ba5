package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;

/** Plugins as their authors ship them: compiled into jars, and loaded by a new JVM. */
@DisabledOnOs(OS.WINDOWS)
class PluginJarTest {
    private static final String PRICES = "'" + Run.sample("prices.csv") + "'";
    private static final String IMPORTS = """
            package demo;
            import org.nonstat.api.*;
            import org.nonstat.functionals.Strategy;
            import org.openide.util.lookup.ServiceProvider;
            """;

    @TempDir
    Path folder;

    private static String analysis(String name, String members) {
        return """
                @ServiceProvider(service = Analysis.class) public class %s implements Analysis {
                    public Descriptor descriptor() { return Descriptor.of("%s", "A demo"); }
                    public Result run(Input i, Arguments a, Context c) { return Result.builder().finding("It ran.").build(); }
                    %s
                }""".formatted(name, name.toLowerCase(Locale.ROOT), members);
    }

    /** Each source is one class. A class named Absent is compiled, and not packed. */
    private Path jar(String name, String manifest, String... sources) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        List<String> words = new ArrayList<>(List.of(
                "-processor", "org.netbeans.modules.openide.util.ServiceProviderProcessor",
                "-cp", System.getProperty("java.class.path"),
                "-d", classes.toString()));
        for (String source : sources) {
            String type = source.replaceFirst("(?s).*?public class (\\w+).*", "$1");
            words.add(Files.writeString(classes.resolve(type + ".java"), IMPORTS + source)
                    .toString());
        }
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, said, said, words.toArray(String[]::new)))
                .as("%s", said)
                .isZero();
        Path jar = Files.createDirectories(folder.resolve("modules")).resolve(name + ".jar");
        String lines = "Manifest-Version: 1.0\nOpenIDE-Module: " + name + "\n" + manifest + "\n";
        try (JarOutputStream out = new JarOutputStream(
                        Files.newOutputStream(jar), new Manifest(new ByteArrayInputStream(lines.getBytes(UTF_8))));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(one -> Files.isRegularFile(one) && !one.endsWith("Absent.class"))
                    .toList()) {
                out.putNextEntry(new ZipEntry(classes.relativize(file).toString()));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    private static String needs(String modules) {
        return "OpenIDE-Module-Module-Dependencies: " + modules;
    }

    @Test
    void aStrategyMayBeRegisteredAsOne() throws Exception {
        jar("idle", "", """
                @ServiceProvider(service = Strategy.class) public class Idle implements Strategy {
                    public Descriptor descriptor() { return Descriptor.of("idle", "Never trades"); }
                    public Trader start(Arguments arguments) { return price -> Side.FLAT; }
                }""");
        Run run = Run.inShell(
                folder, "nonstat test " + PRICES + " --functional idle --window 100 --paths 5 --format json");
        assertThat(Run.column(Run.parse(run.out()), "paths", "value"))
                .as(run.err())
                .containsExactly(0, 0, 0, 0, 0);
    }

    @Test
    void whatAPluginLacksIsFoundBeforeItRuns() throws IOException {
        jar("base", "OpenIDE-Module-Specification-Version: 1.2", analysis("Base", ""));
        jar(
                "content",
                needs("base > 1.2.0, org.openide.windows/1 > 6, org.nonstat.a > 1.0.0"),
                analysis("Content", "long[][] big = {{1L << 40}}; Object type = Series[].class;"));
        jar("demanding", needs("base > 1.10"), analysis("Demanding", ""));
        jar("future", needs("org.nonstat.nonstat.api > 9.0"), analysis("Future", ""));
        jar(
                "lacking",
                "",
                analysis("Lacking", "Object help() { return new Helper(); }"),
                "public class Helper { Object use() { return new Absent(); } }",
                "public class Absent {}");
        jar("leaning", needs("lacking"), analysis("Leaning", ""));
        jar("lonely", needs("com.example.maths/2 > 1.0"), analysis("Lonely", ""));
        Files.writeString(folder.resolve("modules/torn.jar"), "not a jar");

        assertThat(new Plugins(folder, Optional.empty()).all())
                .map(plugin -> plugin.name() + ": " + plugin.problem().orElse("fine"))
                .zipSatisfy(
                        List.of(
                                "base: fine",
                                "content: fine",
                                "demanding: it needs base 1.10, and an older one",
                                "future: it needs Nonstat 9.0",
                                "lacking: it needs the class demo.Absent",
                                "leaning: it needs the module lacking",
                                "lonely: it needs the module com.example.maths",
                                "torn: it is damaged"),
                        (line, start) -> assertThat(line).startsWith(start));
    }

    @Test
    void aFolderOfPluginsThatIsNotThereIsNamed() {
        assertThat(new Plugins(folder, Optional.of(folder.resolve("nowhere"))).load())
                .singleElement()
                .asString()
                .contains("NONSTAT_PLUGINS", "no folder");
    }

    @Test
    void eachProblemIsOneLineAtLoadAndTheRestWorks() throws Exception {
        jar("lacking", "", analysis("Lacking", "Object use() { return new Absent(); }"), "public class Absent {}");
        jar(
                "mixed",
                "",
                analysis("Sound", ""),
                analysis("List", ""),
                analysis("Unborn", "static int zero = 0; static int crash = 1 / zero;"),
                analysis("Astray", "").replace("service = Analysis", "service = Extension"));
        Run run = Run.inShell(folder, "nonstat sound " + PRICES);
        assertThat(run.out()).contains("It ran.");
        assertThat(run.err())
                .hasLineCount(4)
                .contains(
                        "lacking.jar is left out: it needs the class demo.Absent",
                        "demo.Unborn cannot be made: java.lang.ArithmeticException",
                        "demo.Astray is registered as Extension",
                        "The analysis 'list' of the plugin mixed.jar is left out");
        assertThat(Run.inShell(folder, "nonstat plugins list").out())
                .contains("2 with a problem", "demo.Absent", "the id 'list' is in use");
    }

    @Test
    void aPluginMayAskForExtensionsWhileItsClassIsInitialised() throws Exception {
        jar("eager", "", """
                @ServiceProvider(service = Analysis.class) public class Eager implements Analysis {
                    static final int MODELS = Extensions.all(EvolutionModel.class).size();
                    static final Descriptor DESCRIPTOR = Descriptor.of("eager", "A demo");
                    public Descriptor descriptor() { return DESCRIPTOR; }
                    public Result run(Input i, Arguments a, Context c) { return Result.builder().summary("models", MODELS).build(); }
                }""", """
                @ServiceProvider(service = EvolutionModel.class) public class Lazy implements EvolutionModel {
                    public Descriptor descriptor() { return Descriptor.of("lazy", "A demo"); }
                    public Evolution forecast(Series s, int w, int h, Arguments a) { return new Course(); }
                }""", """
                public class Course implements Evolution {
                    public int horizon() { return 100; }
                    public Distribution at(int step) { throw new UnsupportedOperationException("not yet"); }
                }""");
        assertThat(Run.parse(Run.inShell(folder, "nonstat eager " + PRICES + " --format json")
                                .out())
                        .at("/summary/models")
                        .asInt())
                .isEqualTo(Extensions.all(EvolutionModel.class).size() + 1);
        Run crash = Run.inShell(folder, "nonstat forecast " + PRICES + " --window 100 --model lazy");
        assertThat(crash.status()).isEqualTo(70);
        assertThat(crash.err()).contains("the plugin eager.jar failed at Course.java", "not yet");
    }

    @Test
    void onlyAPluginThatCanWorkIsInstalled() throws IOException {
        Plugins plugins = new Plugins(folder.resolve("user"), Optional.empty());
        Path lonely = nbm(jar("lonely", needs("sound"), analysis("Lonely", "")));
        assertThatThrownBy(() -> plugins.install(lonely))
                .hasMessageContainingAll("needs the module sound", "Nothing was installed");
        assertThatThrownBy(() -> plugins.install(
                        nbm(jar("unborn", "", analysis("Unborn", "int zero = 0; int crash = 1 / zero;")))))
                .hasMessageContaining("demo.Unborn cannot be made");
        assertThat(plugins.all()).isEmpty();

        plugins.install(nbm(jar("sound", "", analysis("Sound", ""))));
        plugins.install(lonely);
        assertThat(plugins.all()).hasSize(2).allMatch(Plugin::isUsable);
        plugins.remove("sound");
        assertThat(plugins.all()).singleElement().matches(plugin -> !plugin.isUsable());
        assertThatThrownBy(() -> plugins.remove("sound")).hasMessageContaining("no plugin 'sound'");
    }

    private Path nbm(Path jar) throws IOException {
        Path nbm = folder.resolve(jar.getFileName() + ".nbm");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(nbm))) {
            out.putNextEntry(new ZipEntry("netbeans/modules/" + jar.getFileName()));
            Files.copy(jar, out);
        }
        return nbm;
    }
}
