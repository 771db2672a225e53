package org.clearmain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.NetworkEstimate;
import org.clearmain.gis.Output;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the model that the other commands estimate, for a modeller to open and improve. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "estimate",
        description = "Build an EPANET model from the mains alone.",
        footer = "  clearmain estimate --pipes mains.shp --sources works.shp --demand 3ML/d --out town.inp")
public final class EstimateCommand extends Subcommand {
    private final NetworkServices services;

    @Mixin
    private InventoryOptions inventory = new InventoryOptions();

    @Mixin
    private EstimationOptions estimation = new EstimationOptions();

    @Dialog(label = "Daily profile")
    @Option(
            names = "--profile",
            paramLabel = "SHAPE",
            description = "The day's demand: residential, flat, factors such as 0.3,1,0.7, or a CSV.")
    private @Nullable String profile;

    @Mixin
    private PointOptions points = new PointOptions();

    @Dialog(label = "EPANET model", usual = true)
    @Option(names = "--out", paramLabel = "X.inp", description = "The model.")
    private @Nullable Path out;

    @Dialog(usual = true, is = Dialog.Content.WRITTEN)
    @Option(
            names = "--notes",
            paramLabel = "X.gpkg|X.shp",
            description = "Layers of feeds, islands, near misses, parts and nodes (X_notes.gpkg, beside the model).")
    private @Nullable Path notes;

    @Activate
    public EstimateCommand(@Reference NetworkServices services) {
        this.services = services;
    }

    @Override
    Summary run(Monitor monitor) {
        Path model = out;
        if (!inventory.hasPipes()
                || model == null
                || !InputFile.extension(model).equals("inp")) {
            throw new InputException("Name the mains with --pipes, and the model to write with --out, ending in .inp.");
        }
        Path layers = notes == null ? model.resolveSibling(InputFile.stem(model) + "_notes.gpkg") : notes;
        Staging.checkReplaceable(model);
        services.files.checkTarget(layers);
        StudyRequest request = estimation.applyTo(points.applyTo(inventory.applyTo(StudyRequest.estimated())), profile);
        Study study = services.studies.prepare(request, monitor);
        NetworkEstimate estimate = study.estimate().orElseThrow();
        Output output = Output.of("estimate", study, LocalDate.now(ZoneId.systemDefault()))
                .withLayer(estimate.mains())
                .withLayer(estimate.nodes())
                .withLayer(estimate.notes())
                .withProblems(study.problems())
                .withOptions(typedOptions())
                .withFile(model, temporary -> Files.writeString(temporary, estimate.model()));
        return summary(study, estimate)
                .wrote(new Written(services.files.write(output, layers, monitor), output.layers()));
    }

    private Summary summary(Study study, NetworkEstimate estimate) {
        List<Pipe> mains = study.inventory().pipes();
        DoubleSummaryStatistics estimated = IntStream.range(0, mains.size())
                .filter(main -> study.basis(main).isPresent())
                .mapToDouble(main -> mains.get(main).length().orElse(0))
                .summaryStatistics();
        long pipes = study.pairing().hydraulics().network().links().stream()
                .filter(Link::isPipe)
                .count();
        Summary summary = new Summary();
        estimate.disconnection().ifPresent(summary::sentence);
        summary.line(
                "Built a model of %s in %s, from %,d of %s (%s).",
                Figures.count(pipes, "pipe"),
                Figures.count(estimate.parts(), "part"),
                estimated.getCount(),
                Figures.count(mains.size(), "main"),
                units().distance(estimated.getSum()));
        estimate.assumptions().forEach(sentence -> summary.sentence("  " + sentence));
        summary.line("Next, look through the notes on a map, and mend the gaps and feeds that they show.");
        return summary.put("pipes", mains.size())
                .put("estimated", estimated.getCount())
                .put("length_m", estimated.getSum())
                .put("links", pipes)
                .put("parts", estimate.parts())
                .put("feeds_given", estimate.givenFeeds())
                .put("feeds_guessed", estimate.guessedFeeds())
                .put("demand_lps", estimate.demand() / Si.LITRE);
    }
}
