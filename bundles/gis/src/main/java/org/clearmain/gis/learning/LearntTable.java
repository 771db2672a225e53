package org.clearmain.gis.learning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.learning.Learning;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.Parameters;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;

/** What was learnt, as a parameters file. */
public final class LearntTable {
    private LearntTable() {}

    /** A row for each class and size, and then for each main that differs from those. */
    public static String text(Learning learning, ParameterFiles files) {
        // Each text is a header and one row. Only a main that keeps its own parameters may lack the last column.
        List<String> texts = Stream.concat(
                        learning.groups().stream()
                                .map(group -> files.forClass(
                                        group.material(), Optional.of(group.size()), rounded(group.after()))),
                        learning.mains().stream().map(main -> files.forPipe(main.id(), rounded(main.after()))))
                .toList();
        String header = texts.get(0).substring(0, texts.get(0).indexOf('\n') + 1);
        return texts.stream()
                .map(text -> text.startsWith(header)
                        ? text.substring(header.length())
                        : text.substring(text.indexOf('\n') + 1).replaceFirst("\\R\\z", ",$0"))
                .collect(Collectors.joining("", header, ""));
    }

    /** More digits than four would only be noise. */
    private static Overrides rounded(Parameters parameters) {
        Vcdm vcdm = parameters.vcdm();
        return new Overrides(
                parameters.origin(),
                rounded(vcdm.alpha()),
                rounded(vcdm.betaE()),
                1 / (rounded(vcdm.accumulationYears()) * Si.YEAR),
                vcdm.tauMax(),
                parameters.spread());
    }

    private static double rounded(double value) {
        return Double.parseDouble(Figures.significant(value, 4));
    }
}
