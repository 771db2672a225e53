package org.clearmain.ui.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.clearmain.report.draw.Outlines;
import org.clearmain.task.InputException;
import org.clearmain.ui.scenery.Landmark;
import org.clearmain.ui.scenery.Named;
import org.clearmain.ui.scenery.Scenery;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;

/** Finds mains, streets, nodes, hydrants, valves and jobs by name. */
record Search(Session session, Scenery scenery) {
    private static final String MAIN = "Main";

    /** One thing, or all the pieces of a street. */
    record Found(String kind, String name, Outlines shapes, List<Integer> pieces) {
        boolean isMain() {
            return kind.equals(MAIN);
        }

        String title() {
            return (kind + " " + name).strip();
        }
    }

    /** @param kind the word that may be typed before a name; empty where things of one name are one place */
    private record Index(String kind, Named things) {}

    /**
     * Those with this very name or, if there are none, with a name that holds the text.
     *
     * @throws InputException if there are none at all
     */
    List<Found> find(String text) {
        List<Index> indexes = indexes();
        String lower = text.toLowerCase(Locale.ROOT);
        return Stream.<BiPredicate<String, String>>of(
                        (kind, name) -> name.equals(text),
                        (kind, name) -> name.equalsIgnoreCase(text) || (kind + " " + name).equalsIgnoreCase(text),
                        (kind, name) -> name.toLowerCase(Locale.ROOT).contains(lower) || kind.equalsIgnoreCase(text))
                .map(test ->
                        indexes.stream().flatMap(index -> matches(index, test)).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No main, street, node, hydrant, valve or job has '" + text + "' in its name."));
    }

    private List<Index> indexes() {
        Sheet mains = session.layers
                .mains
                .get()
                .orElseThrow(() -> new InputException("There are no mains to search. Open some first."))
                .sheet();
        List<Index> indexes = new ArrayList<>(List.of(new Index(MAIN, named(mains, Sheet.PIPE_ID))));
        for (Landmark kind : Landmark.values()) {
            indexes.add(new Index(kind.singular(), scenery.of(kind)));
        }
        session.layers
                .named("jobs")
                .map(MapSheet::sheet)
                .ifPresent(jobs -> indexes.add(new Index("Job", named(jobs, "job"))));
        scenery.ownLayers().forEach(layer -> indexes.add(new Index("", layer.features())));
        return indexes;
    }

    private static Named named(Sheet sheet, String field) {
        return new Named(sheet.rows().mapToObj(row -> sheet.text(row, field)).toList(), sheet.outlines());
    }

    private static Stream<Found> matches(Index index, BiPredicate<String, String> test) {
        List<String> names = index.things().names();
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        index.things()
                .all()
                .filter(each -> test.test(index.kind(), names.get(each)))
                .forEach(each -> groups.computeIfAbsent(
                                index.kind().isEmpty() ? names.get(each) : each, key -> new ArrayList<>())
                        .add(each));
        return groups.values().stream()
                .map(pieces -> new Found(
                        index.kind(), names.get(pieces.get(0)), index.things().shapes(), pieces));
    }
}
