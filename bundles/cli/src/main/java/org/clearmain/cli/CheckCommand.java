package org.clearmain.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.files.CsvWriter;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Role;
import org.clearmain.gis.Spelling;
import org.clearmain.gis.Studies;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.reference.JoinCoverage;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemGroup;
import org.clearmain.task.ProblemLog;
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
    private final Studies studies;

    @Mixin
    private StudyOptions options = new StudyOptions();

    @Dialog(label = "Pairs output")
    @Option(
            names = "--out",
            paramLabel = "X.csv",
            description = "The pairs of link and main, to edit and pass to --links.")
    private @Nullable Path out;

    @Dialog(label = "Materials output")
    @Option(
            names = "--materials-out",
            paramLabel = "X.csv",
            description = "Each spelling of a material with its class, to correct and pass to --materials.")
    private @Nullable Path materialsOut;

    @Activate
    public CheckCommand(@Reference KeptNetwork studies) {
        this.studies = studies;
    }

    @Override
    boolean listsProblems() {
        return true;
    }

    @Override
    Summary run(Monitor monitor) {
        requireCsv(out, "pairs");
        requireCsv(materialsOut, "spellings");
        if (out != null
                && materialsOut != null
                && out.toAbsolutePath()
                        .normalize()
                        .equals(materialsOut.toAbsolutePath().normalize())) {
            throw new InputException("--out and --materials-out need a file each.");
        }
        ProblemLog log = new ProblemLog(monitor);
        Summary summary = new Summary();
        if (options.hasOnlyPipes() && out == null) {
            StudyRequest request = options.inventoryRequest();
            Inventory inventory = studies.inventory(request, log);
            new InventorySummary(inventory, summary, units()).add();
            log.report(Problem.warning(
                    "no_source", "No hydraulics were given. risk will estimate them, and --estimate here shows how."));
            List<Path> inputs = Stream.concat(request.file().stream(), request.materials().stream())
                    .toList();
            return write(inventory, Optional.empty(), inputs, list(log.problems(), summary));
        }
        Study study = studies.prepare(options.request(), log);
        new InventorySummary(study.inventory(), summary, units()).add();
        describe(study.pairing(), summary);
        return write(study.inventory(), Optional.of(study), study.inputs(), list(log.problems(), summary));
    }

    private static void requireCsv(@Nullable Path file, String holding) {
        if (file != null && !InputFile.extension(file).equals("csv")) {
            throw new InputException(
                    "check writes a table of " + holding + ". End its name in .csv, not as in " + file + ".");
        }
    }

    /** Whichever tables were asked for, or none of them. */
    private Summary write(Inventory inventory, Optional<Study> study, List<Path> inputs, Summary summary) {
        List<Path> files = Stream.of(out, materialsOut).filter(Objects::nonNull).toList();
        if (files.isEmpty()) {
            return summary;
        }
        try (Staging staging = new Staging(inputs)) {
            if (out != null) {
                staging.write(out, temporary -> writePairs(study.orElseThrow(), temporary));
            }
            if (materialsOut != null) {
                staging.write(materialsOut, temporary -> writeSpellings(inventory, temporary));
            }
            staging.commit();
        }
        return summary.line("").wrote(files);
    }

    private static void describe(Pairing pairing, Summary summary) {
        JoinCoverage mains = JoinCoverage.ofMains(pairing);
        JoinCoverage links = JoinCoverage.ofLinks(pairing);
        summary.line("%nCoverage")
                .line("  mains with a link  %,9d of %,-9d %s", mains.count(), mains.wholeCount(), mains.byLength())
                .line("  links with a main  %,9d of %,-9d %s", links.count(), links.wholeCount(), links.byLength())
                .put("joined", mains.count())
                .put("joined_length_m", mains.length())
                .put("coverage", mains.share())
                .put("links", links.wholeCount())
                .put("links_joined", links.count())
                .put("link_coverage", links.share());
    }

    private static Summary list(List<Problem> problems, Summary summary) {
        for (boolean assumed : new boolean[] {true, false}) {
            List<ProblemGroup> groups = ProblemGroup.of(problems).stream()
                    .filter(group -> (group.first().severity() == Problem.Severity.INFO) == assumed)
                    .toList();
            summary.line("%n%s%s", assumed ? "Decided" : "Problems", groups.isEmpty() ? ": none" : "");
            groups.forEach(group -> summary.sentence("  " + (group.first().message() + " " + group.detail()).strip()));
        }
        return summary;
    }

    /** A main whose ID is blank or shared is written by its key, so that the table joins it and no other. */
    private static void writePairs(Study study, Path file) throws IOException {
        Pairing pairing = study.pairing();
        boolean hasIds = study.inventory().columns().containsKey(Role.ID);
        try (CsvWriter table = new CsvWriter(file, List.of("link_id", "pipe_id", "method", "quality"))) {
            for (int pipe = 0; pipe < pairing.pipes().size(); pipe++) {
                Pipe main = pairing.pipes().get(pipe);
                for (Pair pair : pairing.ofPipe(pipe)) {
                    table.row(pairing.link(pair).id(), hasIds ? main.key() : main.id(), pair.method(), pair.quality());
                }
            }
        }
    }

    private static void writeSpellings(Inventory inventory, Path file) throws IOException {
        try (CsvWriter table = new CsvWriter(file, List.of("spelling", "class", "mains", "length_m"))) {
            for (Spelling each : inventory.materials()) {
                table.row(each.text(), each.material().code(), each.count(), Math.round(each.length()));
            }
        }
    }
}
