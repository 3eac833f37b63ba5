package org.nonstat.readers.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Dataset;
import org.nonstat.api.Words;

/** Numbers repeated names, so that each series can be chosen by its own. */
public final class UniqueNames {
    private final Map<String, Integer> taken = new HashMap<>();
    private final List<String> changed = new ArrayList<>();

    public String take(String name) {
        String unique = name;
        while (taken.containsKey(unique)) {
            unique = name + " (" + taken.merge(name, 1, Integer::sum) + ")";
        }
        taken.put(unique, 1);
        if (!unique.equals(name)) {
            changed.add(unique);
        }
        return unique;
    }

    public void warn(Dataset.Builder dataset) {
        if (!changed.isEmpty()) {
            dataset.warning("Numbered " + Words.count(changed.size(), "repeated name") + ", such as "
                    + Words.quoted(changed.get(0)) + ".");
        }
    }
}
