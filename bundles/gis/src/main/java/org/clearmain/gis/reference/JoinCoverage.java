package org.clearmain.gis.reference;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Pairing;

/** How much of one side of a join found a partner on the other. Lengths are in metres. */
public record JoinCoverage(long count, long wholeCount, double length, double wholeLength) {
    /** The mains that have a link, of those in service. */
    public static JoinCoverage ofMains(Pairing pairing) {
        List<Pipe> pipes = pairing.pipes();
        return of(
                pipes.size(),
                pipe -> !pairing.ofPipe(pipe).isEmpty(),
                pipe -> pipes.get(pipe).isInService(),
                pipe -> pipes.get(pipe).length().orElse(0));
    }

    /** The links that have a main, of those that are pipes. */
    public static JoinCoverage ofLinks(Pairing pairing) {
        List<Link> links = pairing.hydraulics().network().links();
        return of(
                links.size(),
                link -> !pairing.ofLink(link).isEmpty(),
                link -> links.get(link).isPipe(),
                link -> links.get(link).length());
    }

    /** By length, from 0 to 1; NaN if there are no lengths. */
    public double share() {
        return length / wholeLength;
    }

    /** Such as "93.2% by length"; empty if there are no lengths. */
    public String byLength() {
        return wholeLength > 0 ? String.format(Locale.ROOT, "%.1f%% by length", 100 * share()) : "";
    }

    private static JoinCoverage of(int size, IntPredicate joined, IntPredicate counts, IntToDoubleFunction length) {
        DoubleSummaryStatistics part =
                IntStream.range(0, size).filter(joined).mapToDouble(length).summaryStatistics();
        DoubleSummaryStatistics whole =
                IntStream.range(0, size).filter(counts).mapToDouble(length).summaryStatistics();
        return new JoinCoverage(part.getCount(), whole.getCount(), part.getSum(), whole.getSum());
    }
}
