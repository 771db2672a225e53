package org.clearmain.loggers.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/** The columns in which a logger or a historian says whether its readings are good. */
final class QualityFlags {
    private static final Pattern HEADING =
            Pattern.compile("(.*?)(?:data)?(?:quality|qual|flags?|status|qc|validity)(?:code|flag)?");
    private static final Pattern BAD = Pattern.compile(
            "(bad|invalid|fault|err|fail|commfail|suspect|questionable|uncertain|doubtful|missing|nodata|reject|offline|outofrange|notgood).*");
    private static final Pattern GOOD = Pattern.compile("|good.*|ok|valid|normal|approved|checked");

    private final Csv table;
    private final List<Column> flags;
    private final List<Column> values;

    QualityFlags(Csv table, List<Column> values) {
        this.table = table;
        this.values = values;
        flags = table.columns().stream().filter(QualityFlags::isFlag).toList();
    }

    /** A heading with a unit, such as "Water quality [NTU]", is that of readings. */
    static boolean isFlag(Column column) {
        return column.unit().isEmpty()
                && HEADING.matcher(Column.folded(column.name())).matches();
    }

    /** Which of these rows have a bad reading in a column. Codes differ by maker, so a mix of them is only reported. */
    BitSet bad(Column readings, List<Row> rows, Monitor monitor) {
        BitSet bad = new BitSet();
        for (Column flag : flags) {
            if (!judges(flag, readings)) {
                continue;
            }
            Map<String, Boolean> isBad = new LinkedHashMap<>();
            for (int i = 0; i < rows.size(); i++) {
                if (isBad.computeIfAbsent(rows.get(i).text(flag), text -> says(BAD, text))) {
                    bad.set(i);
                }
            }
            List<String> unclear = isBad.keySet().stream()
                    .filter(text -> !says(BAD, text) && !says(GOOD, text))
                    .limit(5)
                    .toList();
            if (!unclear.isEmpty() && isBad.size() > 1) {
                monitor.report(Problem.warning(
                                "quality_unknown",
                                "Column '" + flag.heading()
                                        + "' has codes that are not understood, and their readings are used. Write Bad for any that should not be.")
                        .withValue(String.join(", ", unclear))
                        .at(table.file().toString()));
            }
        }
        return bad;
    }

    /** A flag judges the column that it is named after; or else all of them, if it is alone, or the one before it. */
    private boolean judges(Column flag, Column readings) {
        String subject = HEADING.matcher(Column.folded(flag.name())).replaceFirst("$1");
        List<Column> named = values.stream()
                .filter(column -> !subject.isEmpty() && column.isCalled(subject))
                .toList();
        if (!named.isEmpty()) {
            return named.stream().anyMatch(column -> column.index() == readings.index());
        }
        boolean followsAll = values.stream().allMatch(column -> column.index() < flag.index());
        boolean isAlone = flags.size() == 1 && (followsAll || subject.isEmpty());
        return isAlone
                || values.size() == 1
                || values.stream()
                                .mapToInt(Column::index)
                                .filter(index -> index < flag.index())
                                .max()
                                .orElse(-1)
                        == readings.index();
    }

    private static boolean says(Pattern verdict, String text) {
        return verdict.matcher(Column.folded(text)).matches();
    }
}
