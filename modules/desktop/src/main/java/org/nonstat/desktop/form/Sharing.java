package org.nonstat.desktop.form;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.desktop.spi.SharedOptions;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.util.Lookup;

/**
 * Keeps studies in step with the options that they share. Each holds a whole copy, so it runs, and is saved and exported,
 * like any other. A setting that a study varies, or that it has from a search, is its own.
 */
public final class Sharing {
    private final SharedOptions kind;
    private final SharedValues values;
    private final Function<String, FormModel> forms;

    /** The forms are by the ids of their analyses. */
    public Sharing(SharedOptions kind, Function<String, FormModel> forms) {
        this.kind = kind;
        this.forms = forms;
        this.values = new SharedValues(
                kind.options(), forms.apply(kind.analyses().get(0)).holder());
    }

    /** Returns what the studies of an analysis share, if anything. */
    public static Optional<Sharing> of(String analysis) {
        return Lookup.getDefault().lookupAll(SharedOptions.class).stream()
                .filter(kind -> kind.analyses().contains(analysis))
                .findFirst()
                .map(kind -> new Sharing(
                        kind, id -> Installed.analysis(id).map(StudyForm::of).orElseGet(StudyForm::ofMissing)));
    }

    public List<String> analyses() {
        return kind.analyses();
    }

    /** Returns a new study with what an item usually has on its data. */
    public Item begun(Item study, Dataset data) {
        return study.with(kind.usual(data).with(study.arguments().asText()), study.seed());
    }

    /** Returns the form of the item itself. */
    public FormModel form() {
        return forms.apply(kind.analyses().get(0)).only(kind.options());
    }

    public static List<Item> sharers(Workspace workspace, String id) {
        return workspace.items().stream()
                .filter(study -> study.shares().equals(id))
                .toList();
    }

    /** Returns a workspace in which a study shares a new item, made of its own options. */
    public Workspace withNew(Workspace workspace, Item study) {
        Arguments options =
                values.copy(study.arguments(), Arguments.none(), key -> !values.isVaried(study.arguments(), key));
        Item shared = Item.shared(
                name(workspace, "", options),
                kind.analyses().get(0),
                study.inputs().get(0),
                options);
        return joined(workspace.with(shared), study, shared);
    }

    /** Returns a workspace in which a study shares an item. The settings in which it differs join those that are its own. */
    public Workspace joined(Workspace workspace, Item study, Item shared) {
        Set<String> own = values.differing(study.arguments(), shared.arguments());
        own.addAll(study.own());
        own.removeIf(
                key -> !values.isSetting(key) || !values.of(study.arguments()).containsKey(key));
        Item following = followed(study.sharing(shared.id(), own), shared);
        Arguments proposed = forms.apply(study.analysis()).begun(following.arguments());
        return edited(workspace.with(following), following, following.with(proposed, following.seed()));
    }

    /** Returns a workspace in which a study has given up its shared options, and its own settings, for those of an item. */
    public Workspace switched(Workspace workspace, Item study, Item shared) {
        return joined(
                workspace,
                study.with(values.copy(shared.arguments(), study.arguments(), any -> true), study.seed())
                        .sharing("", List.of()),
                shared);
    }

    /** Returns a workspace after an edit of a study or of a shared item, which the others follow. */
    public Workspace edited(Workspace workspace, Item before, Item after) {
        Optional<Item> old = before.isShared() ? Optional.of(before) : workspace.find(before.shares());
        Set<String> changed = values.differing(before.arguments(), after.arguments());
        if (old.isEmpty() || changed.isEmpty()) {
            return workspace.with(after);
        }
        // A new choice or a template brings settings of its own, whatever was varied before.
        boolean anew = !changed.stream().allMatch(values::isSetting);
        Set<String> own = new HashSet<>(before.own());
        own.removeIf(key -> anew && changed.contains(key));
        changed.stream()
                .filter(key -> !before.isShared()
                        && (values.isVaried(after.arguments(), key) || (!anew && isRange(after, key))))
                .forEach(own::add);
        Arguments options = before.isShared()
                ? after.arguments()
                : values.copy(
                        values.copy(Arguments.none(), after.arguments(), own::contains),
                        old.get().arguments(),
                        key -> changed.contains(key) && (anew || !own.contains(key)));
        Item shared = renamed(workspace, old.get(), options);
        Workspace all = workspace
                .with(before.isShared() ? after : after.sharing(shared.id(), own))
                .with(shared);
        for (Item other : sharers(workspace, shared.id())) {
            if (!other.id().equals(after.id())
                    && !values.differing(old.get().arguments(), options).isEmpty()) {
                all = all.with(followed(other, shared));
            }
        }
        return all;
    }

    /** A range is typed a key at a time, so even one number in such a field is the study's own. */
    private boolean isRange(Item study, String key) {
        return forms.apply(study.analysis()).fields(study.arguments()).stream()
                .anyMatch(field -> field.key().equals(key) && Control.of(field.parameter()) == Control.RANGE);
    }

    private Item followed(Item study, Item shared) {
        FormModel form = forms.apply(study.analysis());
        Arguments pruned = form.pruned(
                study.arguments(), values.copy(shared.arguments(), study.arguments(), key -> !values.isSetting(key)));
        Set<String> own = new HashSet<>(study.own());
        own.retainAll(values.of(pruned).keySet());
        Arguments same = values.copy(shared.arguments(), pruned, key -> !own.contains(key));
        Arguments proposed = form.begun(same);
        Set<String> added = values.differing(same, proposed);
        if (!added.stream().allMatch(values::isSetting)) {
            return study.with(same, study.seed()).sharing(shared.id(), own);
        }
        own.addAll(added);
        return study.with(proposed, study.seed()).sharing(shared.id(), own);
    }

    /** The name follows the options until the user gives one. */
    private Item renamed(Workspace workspace, Item shared, Arguments options) {
        boolean usual = shared.name().matches(Pattern.quote(kind.name(shared.arguments())) + "( \\d+)?");
        boolean same = kind.name(shared.arguments()).equals(kind.name(options));
        return (usual && !same ? shared.named(name(workspace, shared.id(), options)) : shared)
                .with(options, shared.seed());
    }

    private String name(Workspace workspace, String id, Arguments options) {
        return WorkspaceModel.freeName(
                kind.name(options),
                workspace.shared().stream()
                        .filter(other -> !other.id().equals(id))
                        .toList());
    }
}
