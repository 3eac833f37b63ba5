package org.nonstat.application.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the exported classes of the distribution to those of each release, for binaries and for source. */
class ReleasedApiIT {
    @ParameterizedTest
    @MethodSource("org.nonstat.application.release.Release#all")
    void whatWasExportedStillIs(Release release, @TempDir Path folder) throws IOException {
        Path built = folder.resolve("api.jar");
        ExportedClasses.copy(Path.of("target/nonstat"), built);
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        List<JApiClass> classes = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(release.file("api.jar").toFile(), release.toString()),
                        new JApiCmpArchive(built.toFile(), "this build"));

        List<JApiClass> released = classes.stream()
                .filter(type -> type.getOldClass().isPresent() && isVisible(type))
                .toList();
        assertThat(released).isNotEmpty();
        assertThat(released.stream().flatMap(ReleasedApiIT::breaches))
                .as("against %s", release)
                .isEmpty();
    }

    /** A member that is new counts too, since an abstract one breaks those who implement its type. */
    private static boolean isVisible(JApiHasAccessModifier part) {
        return part.getAccessModifier()
                .getOldModifier()
                .map(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
                .orElse(true);
    }

    private static Stream<String> breaches(JApiClass type) {
        return Stream.of(
                        breaches("", type),
                        breaches(" superclass", type.getSuperclass()),
                        type.getInterfaces().stream().flatMap(one -> breaches(" " + one.getFullyQualifiedName(), one)),
                        type.getConstructors().stream()
                                .filter(ReleasedApiIT::isVisible)
                                .flatMap(one -> breaches("()", one)),
                        type.getMethods().stream()
                                .filter(ReleasedApiIT::isVisible)
                                .flatMap(one -> breaches("." + one.getName() + "()", one)),
                        type.getFields().stream()
                                .filter(ReleasedApiIT::isVisible)
                                .flatMap(one -> breaches("." + one.getName(), one)))
                .flatMap(lines -> lines.map(line -> type.getFullyQualifiedName() + line));
    }

    private static Stream<String> breaches(String name, JApiCompatibility part) {
        return part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change ->
                        name + ": " + change.getType() + (change.isBinaryCompatible() ? " (source)" : " (binary)"));
    }
}
