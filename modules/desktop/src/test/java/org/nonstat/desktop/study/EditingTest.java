package org.nonstat.desktop.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extensions;
import org.nonstat.desktop.explorer.ItemNode;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.explorer.view.Visualizer;
import org.openide.nodes.Node;

/** Random edits, undos and redos, beside a plain list of the states that they must lead to. */
class EditingTest {

    /** What may be typed in a control, and what the saved file must then have. */
    private record Entry(String field, String typed, String option, String stored) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("Fee", "0.01", "fee", "0.0001"),
            new Entry("Fee", "2", "fee", "0.02"),
            new Entry("Fee", "oops", "fee", "oops"),
            new Entry("Fee", "", "fee", ""),
            new Entry("Paths", "50", "paths", "50"),
            new Entry("Paths", "", "paths", ""),
            new Entry("Fast average", "7", "set", "fast=7"),
            new Entry("Fast average", "", "set", ""),
            new Entry("From", "2020-01-01", "from", "2020-01-01"),
            new Entry("From", "", "from", ""),
            new Entry("Seed", "9", "seed", "9"),
            new Entry("Seed", "x", "seed", "x"),
            new Entry("Seed", "", "seed", ""));

    private record Expected(String name, Map<String, Entry> entries) {}

    private final Analysis analysis = Extensions.get(Analysis.class, "test");
    private final WorkspaceModel model = new WorkspaceModel();
    private final ItemNode tree = new ItemNode(model, item -> Item.Condition.INTACT);
    private final Map<String, FormPanel> forms = new HashMap<>();
    private final List<Map<String, Expected>> states = new ArrayList<>(List.of(Map.of()));
    private int now;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theFormTheTreeAndTheSavedFileAreAlwaysEqual(long seed, @TempDir Path folder) throws Exception {
        Item data = Item.data(Files.writeString(folder.resolve("x.csv"), "x\n1\n"), Arguments.none());
        Random random = new Random(seed);
        SwingUtilities.invokeAndWait(() -> {
            model.changes().addChangeListener(event -> {
                tree.refresh();
                model.workspace()
                        .under(data.id())
                        .forEach(study ->
                                forms.computeIfAbsent(study.id(), this::form).show(StudyForm.arguments(study)));
            });
            model.load(
                    Optional.empty(),
                    Workspace.empty().with(data),
                    Workspace.empty().with(data));
            for (int step = 0; step < 150; step++) {
                act(random, data);
                model.history().seal();
                check(folder.resolve("w.nonstat"));
            }
        });
    }

    private FormPanel form(String id) {
        return StudyForm.editing(
                StudyForm.of(analysis),
                model,
                id,
                new HashMap<>(Map.of("Futures", true, "Stretch and transform", true, "Advanced", true)));
    }

    private static Stream<Component> all(Component root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Container parent
                        ? Arrays.stream(parent.getComponents()).flatMap(EditingTest::all)
                        : Stream.empty());
    }

    private JTextField box(String id, String field) {
        return all(forms.get(id).component())
                .filter(one -> one instanceof JTextField
                        && field.equals(one.getAccessibleContext().getAccessibleName()))
                .map(JTextField.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private Node node(String id) {
        return tree.all()
                .filter(node -> node.getLookup().lookupAll(Item.class).stream()
                        .anyMatch(item -> item.id().equals(id)))
                .findFirst()
                .orElseThrow();
    }

    private void act(Random random, Item data) {
        Map<String, Expected> next = new LinkedHashMap<>(states.get(now));
        String id = next.isEmpty() ? "" : List.copyOf(next.keySet()).get(random.nextInt(next.size()));
        int move = random.nextInt(20);
        if (move < 5 && now > 0) {
            model.history().undo();
            now--;
            return;
        } else if (move < 9 && now + 1 < states.size()) {
            model.history().redo();
            now++;
            return;
        } else if (next.isEmpty() || (move == 9 && next.size() < 3)) {
            Item study = NewStudy.item(
                    model.workspace(),
                    analysis,
                    List.of(data.id()),
                    Arguments.none().with("functional", "ma-cross"));
            model.change("", workspace -> workspace.with(study));
            next.put(study.id(), new Expected(study.name(), Map.of()));
        } else if (move == 10) {
            model.change("", workspace -> workspace.without(id));
            next.remove(id);
        } else if (move == 11) {
            String name = "study " + random.nextInt(1000);
            node(id).setName(name);
            next.put(id, new Expected(name, next.get(id).entries()));
        } else {
            Entry entry = ENTRIES.get(random.nextInt(ENTRIES.size()));
            if (box(id, entry.field()).getText().equals(entry.typed())) {
                return;
            }
            box(id, entry.field()).setText(entry.typed());
            Map<String, Entry> entries = new HashMap<>(next.get(id).entries());
            entries.put(entry.field(), entry);
            next.put(id, new Expected(next.get(id).name(), entries));
        }
        states.subList(++now, states.size()).clear();
        states.add(next);
    }

    private void check(Path file) {
        model.toSave().save(file);
        List<Item> saved =
                Workspace.read(file).items().stream().filter(Item::isStudy).toList();
        Map<String, Expected> expected = states.get(now);
        assertThat(saved).extracting(Item::id).containsExactlyElementsOf(expected.keySet());
        assertThat(Arrays.stream(tree.getChildren().getNodes()[0].getChildren().getNodes())
                        .map(Visualizer::findVisualizer)
                        .map(Object::toString))
                .containsExactlyElementsOf(
                        expected.values().stream().map(Expected::name).toList());
        for (Item study : saved) {
            Expected own = expected.get(study.id());
            Map<String, String> options = new HashMap<>(Map.of("functional", "ma-cross"));
            own.entries().values().stream()
                    .filter(entry -> !entry.stored().isEmpty())
                    .forEach(entry -> options.put(entry.option(), entry.stored()));
            long seed = options.remove("seed", "9") ? 9 : 1;
            for (Item copy : List.of(study, node(study.id()).getLookup().lookup(Item.class))) {
                assertThat(List.of(copy.name(), copy.arguments().asText(), copy.seed()))
                        .containsExactly(own.name(), options, seed);
            }
            ENTRIES.stream()
                    .map(Entry::field)
                    .distinct()
                    .forEach(field -> assertThat(box(study.id(), field).getText())
                            .isEqualTo(
                                    own.entries().containsKey(field)
                                            ? own.entries().get(field).typed()
                                            : ""));
        }
    }
}
