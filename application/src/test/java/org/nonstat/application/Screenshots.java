package org.nonstat.application;

import java.awt.AWTException;
import java.awt.Frame;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Leaves pictures of the screen in target/screenshots, with every pixel that a dense screen has. */
final class Screenshots {

    private Screenshots() {}

    static void save(Frame frame, String name) {
        try {
            Toolkit.getDefaultToolkit().sync();
            List<Image> densities = new java.awt.Robot()
                    .createMultiResolutionScreenCapture(frame.getBounds())
                    .getResolutionVariants();
            ImageIO.write(
                    (RenderedImage) densities.get(densities.size() - 1),
                    "png",
                    Files.createDirectories(Path.of("target", "screenshots"))
                            .resolve(name + ".png")
                            .toFile());
        } catch (AWTException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
