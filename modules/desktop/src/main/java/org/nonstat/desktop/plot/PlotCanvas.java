package org.nonstat.desktop.plot;

import static java.util.Objects.requireNonNull;
import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.Action;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.ui.UserFiles;
import org.openide.util.RequestProcessor;

/**
 * Shows the picture of a scene, and has another drawn in the background whenever the scene or the size has changed.
 *
 * @param <L> what tells where things were drawn
 */
public abstract class PlotCanvas<L> extends JPanel {
    /** A picture that needs much of a file is shown in steps of this length. */
    private static final int STEP_MILLISECONDS = 150;

    private record Order<L>(Scene<L> scene, int width, int height, double density) {}

    private record Picture<L>(Order<L> order, Raster raster, L layout) {}

    private final RequestProcessor.Task painting = new RequestProcessor("nonstat-plot").create(this::draw);
    private final AtomicReference<@Nullable Raster> spare = new AtomicReference<>();
    private volatile @Nullable Order<L> wanted;
    private @Nullable Picture<L> picture;
    private String failure = "";
    private long orderedAt;

    protected PlotCanvas(String name) {
        Controls.named(this, name).setBackground(Theme.paper());
        putClientProperty(Controls.BUSY, true);
    }

    protected abstract Scene<L> scene();

    /** Draws what follows the pointer, on the event thread. */
    protected abstract void paintOver(Graphics2D graphics, L layout);

    /** Returns where things stand in the picture that shows. */
    protected final Optional<L> drawn() {
        return Optional.ofNullable(picture).map(Picture::layout);
    }

    /** Has the picture brought up to date with the scene. */
    public final void update() {
        if (getWidth() > 0 && getHeight() > 0 && isShowing()) {
            Order<L> order = new Order<>(
                    scene(),
                    getWidth(),
                    getHeight(),
                    getGraphicsConfiguration().getDefaultTransform().getScaleX());
            if (!order.equals(wanted)) {
                orderedAt = Boolean.TRUE.equals(getClientProperty(Controls.BUSY)) && wanted != null
                        ? orderedAt
                        : System.nanoTime();
                wanted = order;
                putClientProperty(Controls.BUSY, true);
                painting.schedule(0);
                Controls.later(2 * STEP_MILLISECONDS, this::repaintIfBusy);
            }
        }
    }

    private void repaintIfBusy() {
        if (Boolean.TRUE.equals(getClientProperty(Controls.BUSY))) {
            repaint();
        }
    }

    private void draw() {
        Order<L> order = requireNonNull(wanted);
        try {
            Raster raster = Optional.ofNullable(spare.getAndSet(null))
                    .filter(old -> old.width() == order.width()
                            && old.height() == order.height()
                            && old.density() == order.density())
                    .orElseGet(() -> new Raster(order.width(), order.height(), order.density()));
            Graphics2D graphics = raster.begin(STEP_MILLISECONDS);
            Picture<L> made = new Picture<>(order, raster, order.scene().draw(raster, graphics));
            graphics.dispose();
            SwingUtilities.invokeLater(() -> take(made));
        } catch (RuntimeException | OutOfMemoryError | InternalError e) {
            // A mapped file that is cut short under the reader gives an InternalError.
            String words = FieldWords.common().explain(e);
            SwingUtilities.invokeLater(() -> {
                failure = text("chart.failed", words);
                putClientProperty(Controls.BUSY, false);
                repaint();
            });
        }
    }

    private void take(Picture<L> made) {
        spare.set(picture == null ? null : picture.raster());
        picture = made;
        failure = "";
        if (made.order().equals(wanted)) {
            putClientProperty(Controls.BUSY, !made.raster().isWhole());
            if (!made.raster().isWhole()) {
                // One that is hidden meanwhile goes on when it shows again.
                wanted = isShowing() ? wanted : new Order<>(made.order().scene(), 1, 1, 1);
                painting.schedule(0);
            }
        } else if (made.raster().isWhole()) {
            orderedAt = System.nanoTime();
        }
        repaint();
    }

    @Override
    protected final void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        update();
        Graphics2D own = (Graphics2D) graphics.create();
        own.setFont(Theme.font(Font.PLAIN, 0.82));
        own.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        if (picture != null && failure.isEmpty()) {
            double shrunk = 1 / picture.order().density();
            own.drawImage(picture.raster().image(), AffineTransform.getScaleInstance(shrunk, shrunk), null);
            paintOver(own, picture.layout());
        }
        boolean slow = Boolean.TRUE.equals(getClientProperty(Controls.BUSY))
                && System.nanoTime() - orderedAt > 1e6 * STEP_MILLISECONDS;
        if (slow || !failure.isEmpty()) {
            Tags.draw(
                    own,
                    failure.isEmpty() ? text("chart.drawing") : failure,
                    getWidth() / 2,
                    getHeight() / 2,
                    0.5,
                    getWidth());
        }
        own.dispose();
    }

    /** Returns the action that saves the picture as it shows. */
    public final Action saving(Supplier<String> name) {
        return Controls.action(
                text("chart.save", "PNG"),
                () -> Optional.ofNullable(picture).ifPresent(shown -> {
                    BufferedImage image = shown.raster().image();
                    BufferedImage copy = new BufferedImage(image.getColorModel(), image.copyData(null), false, null);
                    Dialogs.chooseToSave(text("chart.saveTitle"), name.get(), "png")
                            .ifPresent(file -> UserFiles.save(file, out -> ImageIO.write(copy, "png", out)));
                }));
    }
}
