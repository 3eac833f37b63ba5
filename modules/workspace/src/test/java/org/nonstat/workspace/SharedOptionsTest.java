package org.nonstat.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Arguments;

class SharedOptionsTest {
    @TempDir
    Path folder;

    @Test
    void aSampleWithMarksAndAStrategyOpensWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("w.nonstat"), """
                {"format": "nonstat-workspace", "version": 1,
                 "items": [{"id": "d", "name": "x.csv", "file": "x.csv", "marks": [{"label": "blink", "from": "1.5s", "to": "2s"}]},
                           {"id": "b", "name": "b", "analysis": "backtest", "inputs": ["d"], "options": {"fee": "0.01"}, "shares": "s", "own": ["set.fast"]}],
                 "shared": [{"id": "s", "name": "mine", "shared": true, "analysis": "backtest", "inputs": ["d"], "options": {"fee": "0.01"}},
                            {"id": "lost", "shared": true, "analysis": "backtest", "inputs": ["gone"]}, 5]}
                """);
        Workspace.read(file).save(file);
        Workspace read = Workspace.read(file);

        assertThat(read.items()).extracting(Item::id).containsExactly("d", "b");
        assertThat(read.under("d"))
                .extracting(Item::id, Item::shares, Item::own)
                .containsExactly(tuple("b", "s", List.of("set.fast")));
        assertThat(read.shared())
                .extracting(Item::name, item -> item.arguments().asText())
                .containsExactly(tuple("mine", Map.of("fee", "0.01")));
        assertThat(read.items().get(0).marks())
                .containsExactly(Mark.of("blink", "1.5s", "2s"))
                .hasToString("[blink=1.5s:2s]");
    }

    @Test
    void aStudyKeepsItsOptionsWhenWhatItSharedIsRemoved() throws IOException {
        Item data = Item.data(Files.writeString(folder.resolve("x.csv"), "x\n1\n"), Arguments.none());
        Item alone =
                Item.study("b", "backtest", List.of(data.id()), Arguments.none().with("fee", "0.01"), 1);
        Item shared = Item.shared("mine", "backtest", data.id(), alone.arguments());
        Workspace all = Workspace.empty().with(data).with(shared).with(alone.sharing(shared.id(), Set.of("set.n")));

        assertThat(all.without(shared.id()))
                .isEqualTo(Workspace.empty().with(data).with(alone));
        assertThat(all.without(data.id())).isEqualTo(Workspace.empty());
        assertThat(data.withMarks(List.of(Mark.of("a", "1", "2"))).withMarks(List.of()))
                .isEqualTo(data);
    }
}
