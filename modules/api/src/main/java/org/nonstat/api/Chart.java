package org.nonstat.api;

import java.util.List;
import java.util.stream.Stream;

/** The description of a chart: panels of layers, stacked over one x axis. */
public final class Chart {
    private final String title;
    private final String caption;
    private final Axis x;
    private final List<Panel> panels;

    private Chart(String title, String caption, Axis x, List<Panel> panels) {
        this.title = title;
        this.caption = caption;
        this.x = x;
        this.panels = panels;
    }

    /** Returns a chart that has no panel yet. */
    public static Chart of(String title, Axis x) {
        return new Chart(title, "", x, List.of());
    }

    /** Returns a chart of one series against its time. */
    public static Chart of(String title, Series series) {
        return of(title, Axis.of(series.timeline())).withPanel(Axis.of(series), Layer.line(series));
    }

    /** Returns this chart with one more panel at the bottom. Later layers are drawn over earlier ones. */
    public Chart withPanel(Axis y, Layer... layers) {
        return withPanel(y, List.of(layers));
    }

    /** Returns this chart with one more panel at the bottom. Later layers are drawn over earlier ones. */
    public Chart withPanel(Axis y, List<Layer> layers) {
        return new Chart(
                title,
                caption,
                x,
                Stream.concat(panels.stream(), Stream.of(new Panel(y, List.copyOf(layers))))
                        .toList());
    }

    /** Returns this chart with a sentence or two on how to read it. */
    public Chart withCaption(String text) {
        return new Chart(title, text, x, panels);
    }

    public String title() {
        return title;
    }

    public String caption() {
        return caption;
    }

    public Axis x() {
        return x;
    }

    public List<Panel> panels() {
        return panels;
    }

    /** Layers that share a y axis. */
    public static final class Panel {
        private final Axis y;
        private final List<Layer> layers;

        private Panel(Axis y, List<Layer> layers) {
            this.y = y;
            this.layers = layers;
        }

        public Axis y() {
            return y;
        }

        public List<Layer> layers() {
            return layers;
        }
    }
}
