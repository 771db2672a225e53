package org.clearmain.task;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Problems that say the same thing of different pipes or places, so that a summary can say it once. */
public final class ProblemGroup {
    private static final int EXAMPLES = 3;

    private final List<Problem> problems;

    private ProblemGroup(List<Problem> problems) {
        this.problems = problems;
    }

    /** In the order first reported. */
    public static List<ProblemGroup> of(List<Problem> problems) {
        return problems.stream()
                .collect(Collectors.groupingBy(
                        problem -> List.of(problem.code(), problem.message()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ProblemGroup::new)
                .toList();
    }

    public Problem first() {
        return problems.get(0);
    }

    public int count() {
        return problems.size();
    }

    /** How many there are, and the first few, in brackets; empty if the message says it all. */
    public String detail() {
        List<String> examples = problems.stream()
                .map(ProblemGroup::example)
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(EXAMPLES)
                .toList();
        if (count() == 1) {
            return examples.isEmpty() ? "" : "(" + examples.get(0) + ")";
        }
        return "(" + String.format(Locale.ROOT, "%,d %s", count(), first().pipeId() == null ? "times" : "mains")
                + (examples.isEmpty()
                        ? ""
                        : (count() > examples.size() ? ", such as " : ": ") + String.join("; ", examples))
                + ")";
    }

    private static String example(Problem problem) {
        String id = problem.pipeId();
        String where = id == null || id.isEmpty() ? requireNonNullElse(problem.location(), "") : id;
        String value = requireNonNullElse(problem.value(), "");
        if (value.isEmpty() || value.equals(id) || problem.message().contains(value)) {
            return where;
        }
        return (where.isEmpty() ? "" : where + ": ") + "'"
                + (value.length() > 80 ? value.substring(0, 80) + "…" : value) + "'";
    }
}
