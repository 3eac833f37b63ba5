package org.nonstat.api;

import java.util.List;
import java.util.OptionalInt;

/** One thing drawn on a chart. It says what the numbers are; the front end chooses how they look. */
public final class Layer {
    /** The shape of a layer. Later releases may add more. */
    public enum Shape {
        LINE,
        STEPS,
        POINTS,
        BARS,
        BAND,
        VERTICAL_MARKS,
        HORIZONTAL_MARKS,
        SPANS,
        HEAT_MAP,
        CANDLES,
        ARROWS
    }

    /** The part that a layer plays, which decides its colour. */
    public enum Tone {
        /** Data: each such layer gets the next colour. */
        OWN,
        /** The same colour as the layer before. */
        SAME,
        /** A baseline or a threshold. */
        REFERENCE,
        /** Background detail. */
        FAINT,
        /** What the eye should go to. */
        ALERT
    }

    private static final Values NONE = Values.of();

    private final Shape shape;
    private final String name;
    private final Values x;
    private final Values y;
    private final Values z;
    private final Tone tone;
    private final OptionalInt colour;

    private Layer(Shape shape, String name, Values x, Values y, Values z, Tone tone) {
        this(shape, name, List.of(x, y, z), tone, OptionalInt.empty());
    }

    private Layer(Shape shape, String name, List<Values> places, Tone tone, OptionalInt colour) {
        this.colour = colour;
        this.shape = shape;
        this.name = name;
        this.x = places.get(0);
        this.y = places.get(1);
        this.z = places.get(2);
        this.tone = tone;
    }

    /** Returns a series as a line along {@link Axis#of(Timeline)}. */
    public static Layer line(Series series) {
        return line(
                series.name(),
                Values.computed(series.size(), i -> Axis.position(series.timeline(), i)),
                series.values());
    }

    /** Returns a line through points of ascending x. A layer with an empty name stays out of the legend. */
    public static Layer line(String name, Values x, Values y) {
        return new Layer(Shape.LINE, name, x, y, NONE, Tone.OWN);
    }

    /** Returns a line that keeps each y until the next x. */
    public static Layer steps(String name, Values x, Values y) {
        return new Layer(Shape.STEPS, name, x, y, NONE, Tone.OWN);
    }

    public static Layer points(String name, Values x, Values y) {
        return new Layer(Shape.POINTS, name, x, y, NONE, Tone.OWN);
    }

    /** Returns bars between edges, of which there is one more than heights. */
    public static Layer bars(String name, Values edges, Values heights) {
        return new Layer(Shape.BARS, name, edges, heights, NONE, Tone.OWN);
    }

    /** Returns the area between two lines: {@code y} is the lower and {@code z} the upper. */
    public static Layer band(String name, Values x, Values low, Values high) {
        return new Layer(Shape.BAND, name, x, low, high, Tone.OWN);
    }

    /** Returns upright lines across the chart. */
    public static Layer atX(String name, double... x) {
        return new Layer(Shape.VERTICAL_MARKS, name, Values.of(x), NONE, NONE, Tone.REFERENCE);
    }

    /** Returns level lines across the chart. */
    public static Layer atY(String name, double... y) {
        return new Layer(Shape.HORIZONTAL_MARKS, name, NONE, Values.of(y), NONE, Tone.REFERENCE);
    }

    /** Returns shaded stretches of the x axis: {@code x} holds their starts and {@code z} their ends. */
    public static Layer spans(String name, Values starts, Values ends) {
        return new Layer(Shape.SPANS, name, starts, NONE, ends, Tone.ALERT);
    }

    /** Returns a grid of colours: {@code z[row · columns + column]} stands at {@code x[column]}, {@code y[row]}. */
    public static Layer heatMap(String name, Values x, Values y, Values z) {
        return new Layer(Shape.HEAT_MAP, name, x, y, z, Tone.OWN);
    }

    /** Returns candles at ascending x. {@code y} holds the closes, and {@code z} the open, high and low of each in turn. */
    public static Layer candles(String name, Values x, Bars bars) {
        List<Values> parts = List.of(bars.open(), bars.high(), bars.low());
        Values ranges = Values.computed(3 * bars.size(), k -> parts.get(k % 3).get(k / 3));
        return new Layer(Shape.CANDLES, name, x, bars.close().values(), ranges, Tone.FAINT);
    }

    /** Returns arrows whose tips are at x and y. One points up where {@code z} is above 0, and else down. */
    public static Layer arrows(String name, Values x, Values y, Values z) {
        return new Layer(Shape.ARROWS, name, x, y, z, Tone.OWN);
    }

    public Layer as(Tone newTone) {
        return new Layer(shape, name, x, y, z, newTone);
    }

    /** Returns this layer in a colour that the data themselves have, as 0xRRGGBB. It overrides the tone's. */
    public Layer inColour(int rgb) {
        return new Layer(shape, name, List.of(x, y, z), tone, OptionalInt.of(rgb));
    }

    /** Returns this layer under another name. */
    public Layer named(String newName) {
        return new Layer(shape, newName, List.of(x, y, z), tone, colour);
    }

    public OptionalInt colour() {
        return colour;
    }

    public Shape shape() {
        return shape;
    }

    public String name() {
        return name;
    }

    public Values x() {
        return x;
    }

    public Values y() {
        return y;
    }

    public Values z() {
        return z;
    }

    public Tone tone() {
        return tone;
    }
}
