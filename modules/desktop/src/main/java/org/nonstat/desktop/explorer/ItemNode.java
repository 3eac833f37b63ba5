package org.nonstat.desktop.explorer;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Image;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Analysis;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.Selected;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.Utilities;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/** An item in the tree, with the studies of it below. Its Lookup holds the item as it is now. */
public final class ItemNode extends AbstractNode {

    /** The folder of the layer whose actions make the menu of a study. */
    public static final String STUDY_ACTIONS = "Nonstat/Study/Actions";

    /** The folder of the layer whose actions make the menu of a data file. */
    public static final String DATA_ACTIONS = "Nonstat/Data/Actions";

    private final WorkspaceModel model;
    private final Function<Item, Item.Condition> conditions;
    private final InstanceContent content;
    private final String id;
    private String shown = "";

    /** Makes the root, which stands for the workspace. */
    public ItemNode(WorkspaceModel model, Function<Item, Item.Condition> conditions) {
        this(model, conditions, "", new InstanceContent());
    }

    private ItemNode(
            WorkspaceModel model, Function<Item, Item.Condition> conditions, String id, InstanceContent content) {
        super(children(model, conditions, id), new AbstractLookup(content));
        this.model = model;
        this.conditions = conditions;
        this.content = content;
        this.id = id;
        describe();
    }

    private static Children children(WorkspaceModel model, Function<Item, Item.Condition> conditions, String id) {
        return model.below(id).isEmpty() ? Children.LEAF : new Below(model, conditions, id);
    }

    private Optional<Item> item() {
        return model.find(id);
    }

    private void describe() {
        content.set(item().map(Selected::of).orElse(List.of()), null);
        String now = PlainText.of(item().map(this::title).orElse(""));
        if (!now.equals(shown)) {
            shown = now;
            fireDisplayNameChange(null, now);
            fireIconChange();
        }
    }

    /** Brings this node and all below it up to date. */
    public void refresh() {
        describe();
        if (model.below(id).isEmpty() != isLeaf()) {
            setChildren(children(model, conditions, id));
        }
        if (getChildren() instanceof Below children) {
            children.addNotify();
            Arrays.stream(children.getNodes()).forEach(node -> ((ItemNode) node).refresh());
        }
    }

    private String title(Item item) {
        if (item.isStudy()) {
            return analysis().isPresent() ? item.name() : text("tree.noPlugin", item.name());
        }
        return switch (conditions.apply(item)) {
            case INTACT -> item.name();
            case CHANGED -> text("tree.changed", item.name());
            case MISSING -> text("tree.missing", item.name());
        };
    }

    private Optional<Analysis> analysis() {
        return item().flatMap(item -> Installed.analysis(item.analysis()));
    }

    /** Returns this node and all below it. */
    public Stream<Node> all() {
        return Stream.concat(
                Stream.of(this), Arrays.stream(getChildren().getNodes()).flatMap(node -> ((ItemNode) node).all()));
    }

    @Override
    public String getName() {
        return item().map(Item::name).orElse("");
    }

    @Override
    public String getDisplayName() {
        return shown;
    }

    @Override
    public void setName(String name) {
        model.update(text("undo.rename"), id, item -> name.isBlank() ? item : item.named(name.strip()));
    }

    @Override
    public boolean canRename() {
        return !id.isEmpty();
    }

    @Override
    public @Nullable String getShortDescription() {
        return PlainText.tip(item().map(item -> item.isStudy()
                        ? model.findings(item).stream()
                                .findFirst()
                                .map(FieldWords.common()::of)
                                .orElse(item.name())
                        : item.file().toString())
                .orElse(""));
    }

    @Override
    public Image getIcon(int type) {
        return item().filter(item -> item.isStudy() || conditions.apply(item) == Item.Condition.INTACT)
                .map(Face::glyph)
                .orElse(Glyph.CAUTION)
                .image();
    }

    @Override
    public Image getOpenedIcon(int type) {
        return getIcon(type);
    }

    @Override
    public Action getPreferredAction() {
        return Controls.action("", () -> item().ifPresent(Face::open));
    }

    @Override
    public Action[] getActions(boolean context) {
        return item().map(item -> Utilities.actionsForPath(item.isStudy() ? STUDY_ACTIONS : DATA_ACTIONS)
                        .toArray(Action[]::new))
                .orElse(new Action[0]);
    }

    private static final class Below extends Children.Keys<String> {
        private final WorkspaceModel model;
        private final Function<Item, Item.Condition> conditions;
        private final String id;

        Below(WorkspaceModel model, Function<Item, Item.Condition> conditions, String id) {
            this.model = model;
            this.conditions = conditions;
            this.id = id;
        }

        @Override
        protected void addNotify() {
            setKeys(model.below(id).stream().map(Item::id).toList());
        }

        @Override
        protected Node[] createNodes(String key) {
            return new Node[] {new ItemNode(model, conditions, key, new InstanceContent())};
        }
    }
}
