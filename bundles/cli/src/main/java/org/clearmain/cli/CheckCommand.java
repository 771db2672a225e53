package org.clearmain.cli;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.files.CsvWriter;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Role;
import org.clearmain.gis.Studies;
import org.clearmain.gis.Study;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemGroup;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Says how the input was understood, and what is wrong with it. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "check",
        description = "Say how the input is understood, and what is wrong with it.",
        footer = "  clearmain check --pipes mains.shp --model network.inp --out pairs.csv")
public final class CheckCommand extends Subcommand {
    private static final int SPELLINGS_SHOWN = 30;

    private final Studies studies;

    @Mixin
    private StudyOptions options = new StudyOptions();

    @Option(
            names = "--out",
            paramLabel = "X.csv",
            description = "The pairs of link and main, to edit and pass to --links.")
    private @Nullable Path out;

    @Activate
    public CheckCommand(@Reference Studies studies) {
        this.studies = studies;
    }

    @Override
    boolean listsProblems() {
        return true;
    }

    @Override
    Summary run(Monitor monitor) {
        if (out != null && !InputFile.extension(out).equals("csv")) {
            throw new InputException("check writes a table of pairs. End its name in .csv, not as in " + out + ".");
        }
        ProblemLog log = new ProblemLog(monitor);
        Summary summary = new Summary();
        if (options.hasPipes() && !options.hasHydraulics() && out == null) {
            describe(studies.inventory(options.inventoryRequest(), log), summary);
            log.report(Problem.warning(
                    "no_source", "No hydraulics were given. risk needs --model, --results, --flows or --flow-field."));
            return list(log.problems(), summary);
        }
        Study study = studies.prepare(options.request(), log);
        describe(study.inventory(), summary);
        describe(study.pairing(), summary);
        list(log.problems(), summary);
        return out == null ? summary : summary.line("").wrote(List.of(writePairs(study, out)));
    }

    private static void describe(Inventory inventory, Summary summary) {
        double length = inventory.pipes().stream()
                .mapToDouble(pipe -> pipe.length().orElse(0))
                .sum();
        Optional<String> crs = inventory.crs().map(system -> system.getName().getCode());
        summary.line(
                        "Mains: %,d%s, in %s",
                        inventory.pipes().size(),
                        length > 0 ? " (" + Figures.kilometres(length) + ")" : "",
                        crs.orElse("no known reference system"))
                .put("pipes", inventory.pipes().size())
                .put("length_m", length)
                .put("crs", crs.orElse(null))
                .put("columns", byCode(inventory.columns()))
                .put("units", byCode(inventory.units()))
                .put(
                        "materials",
                        inventory.materials().stream()
                                .map(each -> Summary.object(
                                        "spelling",
                                        each.text(),
                                        "mat_class",
                                        each.material().code(),
                                        "pipes",
                                        each.count(),
                                        "length_m",
                                        each.length()))
                                .toList())
                .line("%nColumns");
        for (Role role : List.of(
                Role.ID, Role.DIAMETER, Role.MATERIAL, Role.LINING, Role.INSTALLED, Role.CLEANED, Role.ROUGHNESS)) {
            String unit = inventory.units().get(role);
            summary.line(
                    "  %-10s %s%s",
                    role.code(), inventory.columns().getOrDefault(role, "-"), unit == null ? "" : " (" + unit + ")");
        }
        if (inventory.columns().containsKey(Role.MATERIAL)) {
            summary.line("%nMaterials");
            inventory.materials().stream()
                    .limit(SPELLINGS_SHOWN)
                    .forEach(each -> summary.line(
                            "  %-42s %-13s %,7d %12s",
                            each.text().isEmpty() ? "(blank)" : each.text(),
                            each.material().code(),
                            each.count(),
                            Figures.kilometres(each.length())));
        }
    }

    private static void describe(Pairing pairing, Summary summary) {
        List<Pipe> pipes = pairing.pipes();
        List<Link> links = pairing.hydraulics().network().links();
        DoubleSummaryStatistics mains = lengths(
                pipes.size(), pipe -> true, pipe -> pipes.get(pipe).length().orElse(0));
        DoubleSummaryStatistics joined = lengths(
                pipes.size(),
                pipe -> !pairing.ofPipe(pipe).isEmpty(),
                pipe -> pipes.get(pipe).length().orElse(0));
        DoubleSummaryStatistics modelled = lengths(
                links.size(),
                link -> links.get(link).isPipe(),
                link -> links.get(link).length());
        DoubleSummaryStatistics used = lengths(
                links.size(),
                link -> !pairing.ofLink(link).isEmpty(),
                link -> links.get(link).length());
        summary.line("%nCoverage")
                .line(
                        "  mains with a link  %,9d of %,-9d %s",
                        joined.getCount(), mains.getCount(), byLength(joined, mains))
                .line(
                        "  links with a main  %,9d of %,-9d %s",
                        used.getCount(), modelled.getCount(), byLength(used, modelled))
                .put("joined", joined.getCount())
                .put("joined_length_m", joined.getSum())
                .put("coverage", joined.getSum() / mains.getSum())
                .put("links", modelled.getCount())
                .put("links_joined", used.getCount())
                .put("link_coverage", used.getSum() / modelled.getSum());
    }

    private static Summary list(List<Problem> problems, Summary summary) {
        for (boolean assumed : new boolean[] {true, false}) {
            List<ProblemGroup> groups = ProblemGroup.of(problems).stream()
                    .filter(group -> (group.first().severity() == Problem.Severity.INFO) == assumed)
                    .toList();
            summary.line("%n%s%s", assumed ? "Decided" : "Problems", groups.isEmpty() ? ": none" : "");
            groups.forEach(group -> summary.line("  %s", (group.first().message() + " " + group.detail()).strip()));
        }
        return summary;
    }

    /** A main whose ID is blank or shared is written by its key, so that the table joins it and no other. */
    private static Path writePairs(Study study, Path file) {
        Pairing pairing = study.pairing();
        boolean hasIds = study.inventory().columns().containsKey(Role.ID);
        try (Staging staging = new Staging(study.inputs())) {
            staging.write(file, temporary -> {
                try (CsvWriter table = new CsvWriter(temporary, List.of("link_id", "pipe_id", "method", "quality"))) {
                    for (int pipe = 0; pipe < pairing.pipes().size(); pipe++) {
                        Pipe main = pairing.pipes().get(pipe);
                        for (Pair pair : pairing.ofPipe(pipe)) {
                            table.row(
                                    pairing.link(pair).id(),
                                    hasIds ? main.key() : main.id(),
                                    pair.method(),
                                    pair.quality());
                        }
                    }
                }
            });
            staging.commit();
        }
        return file;
    }

    private static DoubleSummaryStatistics lengths(int count, IntPredicate counts, IntToDoubleFunction length) {
        return IntStream.range(0, count).filter(counts).mapToDouble(length).summaryStatistics();
    }

    private static String byLength(DoubleSummaryStatistics part, DoubleSummaryStatistics whole) {
        return whole.getSum() > 0
                ? String.format(Locale.ROOT, "%.1f%% by length", 100 * part.getSum() / whole.getSum())
                : "";
    }

    private static Map<String, String> byCode(Map<Role, String> byRole) {
        Map<String, String> byCode = new LinkedHashMap<>();
        byRole.forEach((role, value) -> byCode.put(role.code(), value));
        return byCode;
    }
}
