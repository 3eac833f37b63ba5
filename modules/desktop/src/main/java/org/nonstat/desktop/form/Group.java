package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Fields under one heading, and whether they show at first. */
public record Group(String title, List<Field> fields, boolean open) {

    private static final int MOST_AT_FIRST = 8;

    /** Groups are open in their order while no more than eight fields show. What is advanced stands last, folded. */
    public static List<Group> of(List<Field> fields) {
        Map<String, List<Field>> usual = fields.stream()
                .filter(field -> !field.advanced())
                .collect(Collectors.groupingBy(Field::group, LinkedHashMap::new, Collectors.toList()));
        List<Group> groups = new ArrayList<>();
        int room = MOST_AT_FIRST;
        for (Map.Entry<String, List<Field>> group : usual.entrySet()) {
            List<Field> own = group.getValue();
            // The first two groups are the point of the form, so one that is too long is split and not folded.
            if (groups.size() < 2 && room > 0 && own.size() > room) {
                groups.add(new Group(group.getKey(), own.subList(0, room), true));
                groups.add(new Group(text("form.more", group.getKey()), own.subList(room, own.size()), false));
            } else {
                groups.add(new Group(group.getKey(), own, own.size() <= room));
            }
            room -= own.size();
        }
        List<String> order = fields.stream().map(Field::group).distinct().toList();
        List<Field> advanced = fields.stream()
                .filter(Field::advanced)
                .sorted(Comparator.comparing(field -> order.indexOf(field.group())))
                .toList();
        if (!advanced.isEmpty()) {
            groups.add(new Group(text("form.advanced"), advanced, false));
        }
        return groups;
    }
}
