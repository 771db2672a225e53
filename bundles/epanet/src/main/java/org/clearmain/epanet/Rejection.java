package org.clearmain.epanet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;

/** Tells the user why EPANET refuses a model, with each offending line and its number. */
final class Rejection {
    private static final int MOST_SHOWN = 200;
    private static final Pattern ERROR = Pattern.compile("(?:Input )?Error (\\d+): (.*)");
    private static final Pattern STAMP = Pattern.compile(".*;@(\\d+)");
    private static final Pattern RULE = Pattern.compile("(.*) in following line of (?:Rule (.*):|.*)");

    /** Errors 200 and 233 only say that there were others. */
    private static final Set<String> SUMMARIES = Set.of("200", "233");

    /** Where to look for the ID with which an error about the whole network ends. */
    private static final Map<String, String> SECTIONS = Map.of(
            "225",
            "[TANKS]",
            "226",
            "[PUMPS]",
            "227",
            "[PUMPS]",
            "230",
            "[CURVES]",
            "231",
            "[CURVES]",
            "232",
            "[PATTERNS]",
            "234",
            "[JUNCTIONS]");

    private final ModelFile model;
    private final List<ModelFile.Line> lines;

    Rejection(ModelFile model) {
        this.model = model;
        lines = model.lines();
    }

    /** The model with each line's number as its comment. EPANET quotes the lines it rejects, but does not count them. */
    byte[] stamped() {
        return lines.stream()
                .map(line -> line.data() + " ;@" + line.number() + "\n")
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
    }

    /** From the toolkit's error code and the raw lines of its report. */
    InputException explain(int code, List<String> report) {
        Set<String> faults = new LinkedHashSet<>();
        for (int i = 0; i < report.size(); i++) {
            Matcher error = ERROR.matcher(report.get(i));
            if (error.matches() && !SUMMARIES.contains(error.group(1))) {
                String next = i + 1 < report.size() ? report.get(i + 1) : "";
                faults.add(describe(error.group(1), error.group(2).strip(), next));
            }
        }
        if (faults.isEmpty()) {
            return new InputException("EPANET rejects " + model.path() + " with its error " + code
                    + ". Check that the model runs in EPANET.");
        }
        StringBuilder message = new StringBuilder("EPANET rejects " + model.path() + ", with "
                + Figures.count(faults.size(), "error") + ". Mend the model and run again.");
        faults.stream()
                .limit(MOST_SHOWN)
                .forEach(fault -> message.append("\n  ").append(fault));
        if (faults.size() > MOST_SHOWN) {
            message.append("\n  and ").append(faults.size() - MOST_SHOWN).append(" more.");
        }
        return new InputException(message.toString());
    }

    private String describe(String code, String text, String next) {
        Optional<ModelFile.Line> line = find(code, text, next);
        String cause = text.replace(" in following line of ", " in ")
                .replaceAll(":$", "")
                .replaceAll("\\s+", " ");
        String fault = line.map(found -> "line " + found.number() + ": ").orElse("") + cause + " (error " + code + ")"
                + line.map(found -> advice(code, found) + "\n      " + String.join(" ", found.words()))
                        .orElse("");
        return model.spelling().decode(fault).replaceAll("[\\p{Cntrl}&&[^\n]]", "?");
    }

    private Optional<ModelFile.Line> find(String code, String text, String next) {
        Matcher stamp = STAMP.matcher(next);
        if (stamp.matches()) {
            return Optional.of(lines.get(Integer.parseInt(stamp.group(1)) - 1));
        }
        Matcher rule = RULE.matcher(text);
        if (rule.matches()) {
            String heading = "RULE " + requireNonNullElse(rule.group(2), "");
            return in("[RULES]")
                    .dropWhile(line -> rule.group(2) != null
                            && !String.join(" ", line.words()).equalsIgnoreCase(heading))
                    .filter(line -> String.join(" ", line.words()).equals(next))
                    .findFirst();
        }
        String id = text.substring(text.lastIndexOf(' ') + 1);
        return in(SECTIONS.getOrDefault(code, "none"))
                .filter(line -> line.words().indexOf(id) == 0)
                .findFirst();
    }

    private Stream<ModelFile.Line> in(String section) {
        return lines.stream().filter(line -> line.section().equals(section));
    }

    /** EPANET's own words do not name the commonest causes. */
    private static String advice(String code, ModelFile.Line line) {
        List<String> words = line.words();
        if (!code.equals("202")) {
            return code.equals("252") ? "; an ID may have 31 bytes" : "";
        }
        if (words.stream().anyMatch(word -> word.matches("-?\\d+,\\d+"))) {
            return "; numbers need a decimal point, not a comma";
        }
        boolean zero = words.stream().skip(3).limit(3).anyMatch(word -> word.matches("-[\\d.]+|0*\\.?0*"));
        if (zero && Set.of("[PIPES]", "[VALVES]").contains(line.section())) {
            return "; sizes and roughness must be more than 0";
        }
        return "; if the ID has a space in it, take that out";
    }
}
