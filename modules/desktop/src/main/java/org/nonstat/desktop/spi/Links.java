package org.nonstat.desktop.spi;

import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import org.nonstat.api.Chart;
import org.nonstat.api.Result;
import org.nonstat.api.Table;

/**
 * Where the parts of a page or of a chart lead. Register it with {@code @ServiceProvider(service = Links.class)}. It is
 * called on the event thread, and must be quick.
 */
public interface Links {
    /** Returns the way to see a result as a whole, which stands first among its next steps. */
    default Optional<Action> ofResult(Result result, Host host) {
        return Optional.empty();
    }

    /** Returns what a click on a row does. The action's name is the sentence that stands under the table. */
    default Optional<Action> ofRow(Result result, Table table, int row, Host host) {
        return Optional.empty();
    }

    /** Returns what a click at a place on a chart does. The action's name is the sentence that stands under the chart. */
    default Optional<Action> ofPoint(Result result, Chart chart, double x, double y, Host host) {
        return Optional.empty();
    }

    /** Returns what can be done with a range that is dragged on the chart of some data. Its ends are as a field takes them. */
    default List<Action> ofRange(String from, String to, Host host) {
        return List.of();
    }
}
