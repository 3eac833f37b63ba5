package org.nonstat.application;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the assembled desktop in this JVM, with a class loader that sees nothing of the test's class path. */
final class Platform {

    private Platform() {}

    static void start(Path home, Path userDirectory) throws IOException, ReflectiveOperationException {
        sizeTheWindow(userDirectory);
        System.setProperty("netbeans.home", home.resolve("platform").toString());
        System.setProperty("netbeans.dirs", home.resolve("nonstat").toString());
        System.setProperty("netbeans.user", userDirectory.toString());
        System.setProperty("plugin.manager.check.interval", "NEVER");
        System.setProperty("plugin.manager.check.updates", "false");
        System.setProperty("awt.useSystemAAFontSettings", "on");
        // The platform would otherwise take over the streams that the test runner reports through, and forbid its exit.
        System.setProperty("netbeans.logger.noSystem", "true");
        System.setProperty("TopSecurityManager.disable", "true");
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> lib = Files.newDirectoryStream(home.resolve("platform/lib"), "*.jar")) {
            for (Path jar : lib) {
                jars.add(jar.toUri().toURL());
            }
        }
        ClassLoader platform = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(platform);
        platform.loadClass("org.netbeans.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) new String[] {"--branding", "nonstat", "--nosplash"});
        Thread.currentThread().setContextClassLoader(own);
    }

    /** Makes a first start as on a screen of 1280 by 720. A later resize would leave the tree as wide as it was. */
    private static void sizeTheWindow(Path userDirectory) throws IOException {
        Path file = Files.createDirectories(userDirectory.resolve("config/Windows2Local"))
                .resolve("WindowManager.wswmgr");
        if (!Files.exists(file)) {
            try (InputStream in = Platform.class.getResourceAsStream("/WindowManager.wswmgr")) {
                Files.copy(in, file);
            }
        }
    }
}
