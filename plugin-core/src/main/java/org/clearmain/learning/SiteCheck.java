package org.clearmain.learning;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.hydraulics.Network;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.Work;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/** Finds the tests whose site is not at their junction, as when a crew moved on and changed only one of the two. */
public final class SiteCheck {
    private SiteCheck() {}

    /** With no hydrants, a site can be checked only against the other tests. */
    public static void report(List<FlushTest> tests, List<Hydrant> hydrants, Network network, Monitor monitor) {
        List<FlushTest> named = tests.stream()
                .filter(test -> test.work().place() == Work.Place.NODE
                        && !test.place().equals(test.work().id()))
                .toList();
        Map<String, List<String>> known = hydrants.stream()
                .collect(Collectors.groupingBy(
                        Hydrant::id,
                        Collectors.mapping(
                                hydrant -> network.nodes().get(hydrant.node()).id(), Collectors.toList())));
        Map<String, String> firstGiven = named.stream()
                .collect(Collectors.toMap(FlushTest::site, test -> test.work().id(), (first, later) -> first));
        for (FlushTest test : named) {
            List<String> nodes = known.get(test.site());
            if (nodes == null && !hydrants.isEmpty()) {
                monitor.report(test.warning(
                        "site_unknown", "A test's site is not among the hydrants, so only its node_id places it."));
            } else if (nodes != null
                    ? !nodes.contains(test.work().id())
                    : !test.work().id().equals(firstGiven.get(test.site()))) {
                monitor.report(test.warning(
                                "site_elsewhere",
                                "A test's site is at another junction than its node_id. The node_id is used: correct whichever is wrong.")
                        .withValue(
                                test.site() + " is at " + (nodes != null ? nodes.get(0) : firstGiven.get(test.site()))
                                        + ", not " + test.work().id()));
            }
        }
        if (hydrants.isEmpty() && !named.isEmpty()) {
            monitor.report(Problem.info(
                    "sites_unchecked",
                    "Each test is placed by its node_id. Give the hydrants too, to check that its site is there."));
        }
    }
}
