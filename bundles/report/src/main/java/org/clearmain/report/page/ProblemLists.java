package org.clearmain.report.page;

import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemGroup;
import org.clearmain.wording.DisplayUnits;

/** Lists assumptions, then faults, with like ones counted together. */
final class ProblemLists {
    private ProblemLists() {}

    static void addTo(Page page, List<Problem> problems, DisplayUnits units) {
        Map<Boolean, List<ProblemGroup>> groups = ProblemGroup.of(problems).stream()
                .collect(Collectors.partitioningBy(group -> group.first().severity() == Problem.Severity.INFO));
        addTo(page, "Assumptions", groups.getOrDefault(true, List.of()), units);
        addTo(page, "Problems in the input", groups.getOrDefault(false, List.of()), units);
    }

    private static void addTo(Page page, String heading, List<ProblemGroup> groups, DisplayUnits units) {
        if (!groups.isEmpty()) {
            page.method()
                    .section(heading)
                    .add(ul(each(
                            groups,
                            group -> li(
                                    text(units.reword(group.first().message()) + " "),
                                    span(units.reword(group.detail()) + " ").withClass("detail"),
                                    span(group.first().code()).withClass("code")))));
        }
    }
}
