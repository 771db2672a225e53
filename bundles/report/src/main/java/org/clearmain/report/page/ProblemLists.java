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

/** Lists assumptions, then faults, with like ones counted together. */
final class ProblemLists {
    private ProblemLists() {}

    static void addTo(Page page, List<Problem> problems) {
        Map<Boolean, List<ProblemGroup>> groups = ProblemGroup.of(problems).stream()
                .collect(Collectors.partitioningBy(group -> group.first().severity() == Problem.Severity.INFO));
        addTo(page, "Assumptions", groups.getOrDefault(true, List.of()));
        addTo(page, "Problems in the input", groups.getOrDefault(false, List.of()));
    }

    private static void addTo(Page page, String heading, List<ProblemGroup> groups) {
        if (!groups.isEmpty()) {
            page.section(heading)
                    .add(ul(each(
                            groups,
                            group -> li(
                                    text(group.first().message() + " "),
                                    span(group.detail() + " ").withClass("detail"),
                                    span(group.first().code()).withClass("code")))));
        }
    }
}
