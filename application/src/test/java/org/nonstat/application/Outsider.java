package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs Maven as a plugin's author would, on a local repository that has this build in it and leaves the user's own as it is. */
final class Outsider {
    private static final String VERSION = System.getProperty("nonstat.version");

    private final Path folder;
    private final Path repository;

    Outsider(Path folder) throws IOException {
        this.folder = folder;
        this.repository = folder.resolve("repository");
        Path usual = Path.of(System.getProperty("nonstat.repository"));
        Files.createDirectories(repository.resolve("org/nonstat"));
        for (Path parent : List.of(usual, usual.resolve("org"))) {
            for (File child : parent.toFile().listFiles()) {
                Path link = repository.resolve(usual.relativize(child.toPath()));
                if (!Files.exists(link)) {
                    Files.createSymbolicLink(link, child.toPath());
                }
            }
        }
        install(Outside.ROOT, "parent");
        for (String name : List.of("modules", "bom", "archetype")) {
            install(Outside.ROOT.resolve(name), name);
        }
        for (File module :
                Outside.ROOT.resolve("modules").toFile().listFiles(file -> new File(file, "pom.xml").exists())) {
            install(module.toPath(), module.getName());
        }
    }

    private void install(Path project, String name) throws IOException {
        String stem = "nonstat-" + name + "-" + VERSION;
        Path place = Files.createDirectories(
                repository.resolve("org/nonstat/nonstat-" + name).resolve(VERSION));
        Files.copy(project.resolve("pom.xml"), place.resolve(stem + ".pom"));
        if (Files.exists(project.resolve("target/" + stem + ".jar"))) {
            Files.copy(project.resolve("target/" + stem + ".jar"), place.resolve(stem + ".jar"));
        }
    }

    /** Copies an example out of the source tree. */
    Path example(String name) throws IOException {
        Path source = Outside.ROOT.resolve("examples").resolve(name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(one -> !source.relativize(one).startsWith("target"))
                    .toList()) {
                Files.copy(
                        file,
                        folder.resolve(name).resolve(source.relativize(file).toString()));
            }
        }
        return folder.resolve(name);
    }

    String maven(Path project, String... words) throws IOException, InterruptedException {
        Run run = Launcher.execute(
                folder,
                project,
                Map.of(),
                Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("maven.home"), "bin", "mvn")
                                                .toString(),
                                        "-B",
                                        "-q",
                                        "-Dmaven.repo.local=" + repository),
                                Arrays.stream(words))
                        .toArray());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run.out();
    }

    /** Starts a project from the archetype. */
    Path generate(String name) throws IOException, InterruptedException {
        maven(
                folder,
                "org.apache.maven.plugins:maven-archetype-plugin:3.3.1:generate",
                "-DarchetypeCatalog=internal",
                "-DarchetypeGroupId=org.nonstat",
                "-DarchetypeArtifactId=nonstat-archetype",
                "-DarchetypeVersion=" + VERSION,
                "-DgroupId=com.example",
                "-DartifactId=" + name);
        return folder.resolve(name);
    }
}
