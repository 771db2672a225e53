package org.clearmain.loggers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.files.Column;
import org.clearmain.loggers.Measure;

/**
 * Where one series stands in a log.
 *
 * @param meter empty in a wide log
 * @param unit as stated in brackets, in a row of units or in a column of them; empty if nowhere
 * @param rows indices into the log's rows
 */
record Channel(String name, String meter, Column column, String unit, List<Integer> rows) {
    private static final Pattern WORD_BREAK = Pattern.compile("[ _]+");

    /** Its stated unit, or one that ends its name, as in {@code flow_lps} or {@code Flow m3_h}. */
    Optional<String> unitOf(Measure measure) {
        if (!unit.isEmpty()) {
            return Optional.of(unit);
        }
        List<String> words = List.of(WORD_BREAK.split(column.name(), -1));
        // A lone letter is a unit in "head_m", but not in "Main C".
        boolean isNamed = Units.names(measure).stream().anyMatch(Column.folded(column.name())::contains);
        return Stream.of(2, 1)
                .filter(last -> words.size() >= last)
                .map(last -> String.join("/", words.subList(words.size() - last, words.size())))
                .map(ending -> ending.replaceFirst("(?i)^(m3|l)([shd])$", "$1/$2"))
                .filter(ending -> (isNamed || ending.length() > 2)
                        && Units.conversion(measure, ending).isPresent())
                .findFirst();
    }

    /** Its unit once it is known to hold a measure, when even a short ending counts, as in {@code p_out_ft}. */
    Optional<String> unitAs(Measure measure) {
        String name = column.name();
        return unitOf(measure)
                .or(() -> Optional.of(name.substring(name.lastIndexOf('_') + 1))
                        .filter(ending -> name.contains("_")
                                && Units.conversion(measure, ending).isPresent()));
    }

    /** How surely it holds a measure: 3 by its very name, 2 by its unit, 1 by a part of its name, 0 not evidently, -1 not at all. */
    int evidence(Measure measure) {
        List<String> own = List.of(Column.folded(column.name()), Column.folded(meter));
        if (Units.names(measure).stream().anyMatch(own::contains)) {
            return 3;
        }
        if (unitOf(measure).isPresent()) {
            return Units.conversion(measure, unitOf(measure).orElseThrow()).isPresent() ? 2 : -1;
        }
        boolean partly = Units.names(measure).stream()
                .anyMatch(known -> known.length() > 2 && own.stream().anyMatch(text -> text.contains(known)));
        return partly ? 1 : 0;
    }

    /** Whether nothing shows it to hold anything else. */
    boolean mayHold(Measure measure) {
        int evidence = evidence(measure);
        return evidence > 0
                || (evidence == 0 && Arrays.stream(Measure.values()).allMatch(other -> evidence(other) <= 0));
    }

    /** The meter's name, or in a wide log the column's. */
    String owner() {
        return meter.isEmpty() ? column.name() : meter;
    }
}
