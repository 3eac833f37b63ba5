package org.nonstat.patterns.internal.format;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import java.util.List;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.Codebook;
import org.nonstat.patterns.internal.model.Alphabet;
import org.nonstat.patterns.internal.model.Shaped;

/** The codebooks of a library, which version 2 of the file added. */
final class ShapesField {
    static final String NAME = "codebooks";
    static final int SINCE = 2;

    private static final int WIDEST = 4096;

    private ShapesField() {}

    static List<Codebook> read(JsonField field) {
        return field.items(1, Shaped.MOST_BOOKS).stream().map(ShapesField::book).toList();
    }

    private static Codebook book(JsonField field) {
        int width = field.only("width", "floor", "shapes").get("width").whole(2, WIDEST);
        int points = Codebook.points(width);
        return Codebook.of(
                width,
                field.get("floor").number(0, Double.MAX_VALUE),
                field.get("shapes").items(1, Shaped.MOST_SHAPES).stream()
                        .map(shape -> Values.wrap(shape.items(points, points).stream()
                                .mapToDouble(JsonField::number)
                                .toArray()))
                        .toList());
    }

    /** The shares of a pattern, in which each part must have its weight. */
    static double[] shares(JsonField field, Shaped alphabet) {
        double[] shares = field.shares(alphabet.size(), false);
        for (Alphabet.Part part : alphabet.parts()) {
            if (Math.abs(Arrays.stream(shares, part.from(), part.to()).sum() / part.weight() - 1) > 0.02) {
                throw field.wrong("shares whose items " + (part.from() + 1) + " to " + part.to() + " sum to "
                        + Words.brief(part.weight()));
            }
        }
        return shares;
    }

    static void write(ArrayNode list, List<Codebook> books) {
        books.forEach(book -> list.addObject()
                .put("width", book.width())
                .put("floor", book.floor())
                .putPOJO("shapes", book.shapes().stream().map(Values::toArray).toList()));
    }
}
