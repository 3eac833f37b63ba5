package org.nonstat.desktop.window;

import java.util.List;
import java.util.stream.Stream;
import org.nonstat.api.Descriptor;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.workspace.Item;

/** What a window or a node offers to actions for its item, besides the {@link Item} itself. */
public final class Selected {

    /** A study. */
    public record Study(Item item) {}

    /** A data file. */
    public record DataFile(Item item) {}

    /** The data that a new study would take, by the id of their item. */
    public record Data(String id) {}

    private Selected() {}

    /** A file and a study that prepares data stand for those data. Any other study stands for the data that it took. */
    public static List<Object> of(Item item) {
        boolean own = !item.isStudy()
                || Installed.analysis(item.analysis())
                        .filter(analysis -> Installed.descriptor(analysis).category() == Descriptor.Category.PREPARE)
                        .isPresent();
        return Stream.<Object>concat(
                        item.isShared()
                                ? Stream.of(item)
                                : Stream.of(item, item.isStudy() ? new Study(item) : new DataFile(item)),
                        (own ? List.of(item.id()) : item.inputs()).stream().map(Data::new))
                .toList();
    }
}
