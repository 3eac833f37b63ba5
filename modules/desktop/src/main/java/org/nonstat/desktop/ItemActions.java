package org.nonstat.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.Action;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Recipe;
import org.openide.windows.TopComponent;

/** What can be done to the items that are selected in the workspace. */
final class ItemActions {
    private ItemActions() {}

    static List<Action> all() {
        List<Item> items = WorkspaceWindow.INSTANCE.selected();
        boolean study = items.size() == 1 && items.get(0).isStudy();
        boolean data = items.size() == 1 && !study;
        Function<Consumer<Item>, Runnable> each = work -> () -> items.forEach(work);
        return List.of(
                action("Open", !items.isEmpty(), each.apply(ItemWindow::show)),
                action("Show Derived Data", study, each.apply(item -> ItemWindow.show(item, false))),
                action(
                        "Duplicate with Other Parameters",
                        study,
                        each.apply(item -> StudyWindow.begin(item.analysis(), item.inputs(), item.arguments(), false))),
                action(
                        "Compare Two Studies",
                        items.size() == 2 && items.stream().allMatch(Item::isStudy),
                        () -> CompareWindow.show(items)),
                action(
                        "Copy as Command Line",
                        study,
                        each.apply(item -> Background.run(
                                "Copying",
                                context -> OpenWorkspace.INSTANCE.workspace().command(item),
                                Ui::copy))),
                action("Save as Recipe…", study, each.apply(ItemActions::saveRecipe)),
                action(
                        "Change How It Is Read…",
                        data,
                        each.apply(item -> ImportDialog.ask(item.file(), item.arguments())
                                .ifPresent(reading -> reopen(item, old -> old.with(reading, old.seed()))))),
                action(
                        "Relink…",
                        data,
                        each.apply(
                                item -> Ui.chooseToOpen("Find " + item.name()).ifPresent(file -> relink(item, file)))),
                action(
                        "Accept the Changed File",
                        data && OpenWorkspace.INSTANCE.condition(items.get(0)) == Item.Condition.CHANGED,
                        each.apply(item -> relink(item, item.file()))),
                action(
                        "Rename…",
                        items.size() == 1,
                        each.apply(item -> Ui.ask("Rename", "Name:", item.name())
                                .ifPresent(name -> OpenWorkspace.INSTANCE.update(item.id(), old -> old.named(name))))),
                action("Delete", !items.isEmpty(), ItemActions::delete));
    }

    private static Action action(String name, boolean enabled, Runnable work) {
        Action action = Ui.action(name, work);
        action.setEnabled(enabled);
        return action;
    }

    /** No file is touched, and it can be undone. */
    static void delete() {
        WorkspaceWindow.INSTANCE
                .selected()
                .forEach(item -> OpenWorkspace.INSTANCE.change(workspace -> workspace.without(item.id())));
        WorkspaceWindow.INSTANCE.requestActive();
    }

    private static void relink(Item item, Path file) {
        Background.run("Relinking", context -> item.linkedTo(file), linked -> reopen(item, old -> linked));
    }

    private static void reopen(Item item, UnaryOperator<Item> edit) {
        if (ItemWindow.all().stream()
                .filter(window -> window.item().id().equals(item.id()))
                .allMatch(TopComponent::close)) {
            OpenWorkspace.INSTANCE.update(item.id(), edit);
            OpenWorkspace.INSTANCE.workspace().find(item.id()).ifPresent(ItemWindow::show);
        }
    }

    private static void saveRecipe(Item study) {
        Recipe recipe = Recipe.of(OpenWorkspace.INSTANCE.workspace(), study);
        Ui.chooseToSave("Save as a recipe", study.name(), "json")
                .ifPresent(file -> Background.await("Saving the recipe", () -> recipe.save(file)));
    }
}
