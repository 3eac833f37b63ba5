package org.nonstat.desktop;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.Icon;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extensions;
import org.nonstat.api.Words;
import org.nonstat.workspace.Item;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.ImageUtilities;

/** An item in the tree of the workspace, with the studies of it below. */
final class ItemNode extends AbstractNode {
    private final String id;

    /** The empty id is the workspace itself. */
    ItemNode(String id) {
        super(new Below(id));
        this.id = id;
    }

    Optional<Item> item() {
        return OpenWorkspace.INSTANCE.workspace().find(id);
    }

    /** Brings this node and all below it up to date. */
    void refresh() {
        ((Below) getChildren()).rekey();
        fireDisplayNameChange(null, null);
        Arrays.stream(getChildren().getNodes()).forEach(node -> ((ItemNode) node).refresh());
    }

    @Override
    public String getName() {
        return item().map(Item::name).orElse("");
    }

    @Override
    public void setName(String name) {
        OpenWorkspace.INSTANCE.update(id, item -> name.isBlank() ? item : item.named(name.strip()));
    }

    @Override
    public String getDisplayName() {
        return PlainText.text(getName()
                + item().map(item -> item.isStudy()
                                ? (Extensions.find(Analysis.class, item.analysis())
                                                .isEmpty()
                                        ? " (plugin missing)"
                                        : "")
                                : OpenWorkspace.INSTANCE.condition(item) == Item.Condition.INTACT
                                        ? ""
                                        : " (file " + Words.id(OpenWorkspace.INSTANCE.condition(item)) + ")")
                        .orElse(""));
    }

    @Override
    public String getShortDescription() {
        return PlainText.text(item().map(item -> item.isStudy()
                        ? item.analysis() + " " + item.arguments().asText()
                        : item.file().toString())
                .orElse(""));
    }

    @Override
    public Image getIcon(int type) {
        return ImageUtilities.icon2Image(new Glyph(item().filter(Item::isStudy).isPresent()));
    }

    @Override
    public Image getOpenedIcon(int type) {
        return getIcon(type);
    }

    @Override
    public boolean canRename() {
        return !id.isEmpty();
    }

    @Override
    public Action getPreferredAction() {
        return Ui.action("Open", () -> item().ifPresent(ItemWindow::show));
    }

    @Override
    public Action[] getActions(boolean context) {
        return ItemActions.all().toArray(Action[]::new);
    }

    private static final class Below extends Children.Keys<String> {
        private final String id;

        Below(String id) {
            this.id = id;
        }

        void rekey() {
            setKeys(OpenWorkspace.INSTANCE.workspace().under(id).stream()
                    .map(Item::id)
                    .toList());
        }

        @Override
        protected void addNotify() {
            rekey();
        }

        @Override
        protected Node[] createNodes(String key) {
            return new Node[] {new ItemNode(key)};
        }
    }

    /** A zigzag for data and bars for a study, drawn so that they are sharp at any scale. */
    private record Glyph(boolean study) implements Icon {
        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            Graphics2D own = (Graphics2D) graphics.create(x, y, 16, 16);
            own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            own.setColor(new Color(study ? 0xE69F00 : 0x3592CF));
            own.setStroke(new BasicStroke(1.6f));
            if (study) {
                IntStream.range(0, 3).forEach(k -> own.fillRect(2 + 4 * k, k == 1 ? 2 : 6 + k, 3, k == 1 ? 12 : 8 - k));
            } else {
                own.drawPolyline(new int[] {1, 5, 8, 11, 15}, new int[] {11, 4, 12, 3, 8}, 5);
            }
            own.dispose();
        }

        @Override
        public int getIconWidth() {
            return 16;
        }

        @Override
        public int getIconHeight() {
            return 16;
        }
    }
}
