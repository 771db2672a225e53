package org.clearmain.ui.session;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.files.Connections;
import org.clearmain.files.InputFile;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.report.catalogue.Reports;
import org.clearmain.report.draw.Display;
import org.clearmain.report.draw.TileAddress;
import org.clearmain.risk.PipeRisk;
import org.clearmain.task.InputException;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;
import org.locationtech.jts.geom.Envelope;

/** Everything that one workspace has open. Work that fails or is cancelled leaves all of it as it was. */
public final class Session {
    private static final String READING = "Reading";
    private static final String ASSESSING = "Assessing risk";

    public final Services services;
    public final KeptSimulator simulator;
    public final Jobs jobs = new Jobs();
    public final Layers layers = new Layers();

    /** The data as the user last asked for it, which may not have been usable. */
    public final Slot<StudyRequest> request = new Slot<>();

    /** What was made of the request. */
    public final Slot<Reading> reading = new Slot<>();

    /** As last asked for; they go back to those of the assessment if that work fails. */
    public final Slot<Settings> settings = new Slot<>();

    public final Slot<Assessed> assessed = new Slot<>();
    public final Slot<Saved> saved = new Slot<>();

    /** Set each time that other data takes the place of what was on the map. */
    public final Slot<String> subject = new Slot<>();

    /** The selected row of {@link Layers#mains}. */
    public final Slot<Integer> pipe = new Slot<>();

    /** Ground that the map should bring into view. */
    public final Slot<Envelope> focus = new Slot<>();

    /** The time that an animated layer shows, in seconds from its first midnight. */
    public final Slot<Double> clock = new Slot<>();

    public final Slot<List<Problem>> problems = new Slot<>();

    /** What figures are shown in. It is never empty. */
    public final Slot<DisplayUnits> units = new Slot<>();

    /** Where a base map would come from, if the user turned it on. */
    public final Slot<TileAddress> tiles = new Slot<>();

    /** The file of hydrants, which the map and every tool share. */
    public final Slot<Path> hydrants = new Slot<>();

    private final Map<String, Product> products = new LinkedHashMap<>();
    private List<Problem> ownProblems = List.of();
    private List<Settings.Edit> exportedEdits = List.of();

    /** Whether the request is for other data than is on the map, and not a correction to it. */
    private boolean afresh;

    private Settings opening = Settings.usual();

    /** The reading that the map shows, which is an earlier one if the last failed. */
    private Optional<Reading> onMap = Optional.empty();

    public Session(Services services) {
        this.services = services;
        simulator = new KeptSimulator(services);
        settings.set(opening);
        units.set(DisplayUnits.METRIC);
        units.watch(() -> assessed.get().ifPresent(this::announce));
        jobs.progress.watch(() -> assessed.get()
                .map(Assessed::settings)
                .filter(used -> !jobs.isRunning(ASSESSING) && !used.equals(settings()))
                .ifPresent(settings::set));
    }

    public Settings settings() {
        return settings.get().orElseThrow();
    }

    public DisplayUnits units() {
        return units.get().orElseThrow();
    }

    /** In the user's units, and with any base map that they have given. */
    public Reports reports() {
        return new Reports(new Display(units(), tiles.get()));
    }

    /** Of the mains on the map; empty for a saved output. */
    public Optional<Inventory> inventory() {
        return onMap.flatMap(Reading::inventory);
    }

    /** One of the sample town's files, if that town is what is open. */
    public Optional<Path> ofSample(String name) {
        return services.sample()
                .filter(folder -> request.get()
                        .flatMap(StudyRequest::file)
                        .filter(file -> file.startsWith(folder))
                        .isPresent())
                .map(folder -> folder.resolve(name));
    }

    /** The assessment, or an {@link InputException} that says how to get one. */
    public Assessed requireAssessed() {
        return assessed.get()
                .orElseThrow(() -> new InputException("This needs mains and their hydraulics. Open them under Data."));
    }

    /** The selected main, or an {@link InputException} that says how to select one. */
    public int requirePipe() {
        return pipe.get()
                .orElseThrow(
                        () -> new InputException("No main is selected. Click one on the map, or search for its ID."));
    }

    /** Selects a main, and brings it into view. */
    public void goTo(int main) {
        pipe.set(main);
        layers.mains.get().ifPresent(mains -> focus.set(mains.sheet().outlines().bounds(main)));
    }

    /** Opens other data. */
    public void open(StudyRequest other, Settings given) {
        afresh = true;
        opening = given;
        correct(other);
    }

    /** Reads the same data in another way. */
    public void correct(StudyRequest changed) {
        request.set(changed);
        Settings used = afresh ? opening : settings();
        jobs.run(READING, monitor -> Reading.of(changed, used, services, monitor), this::take);
    }

    /** Whether the map shows other data than was last asked for, since that failed or was cancelled. */
    public boolean canGoBack() {
        return onMap.isPresent() && !onMap.map(Reading::request).equals(request.get());
    }

    /** Gives up the last request, for the one that the map shows. */
    public void goBack() {
        onMap.ifPresent(earlier -> {
            afresh = earlier.assessed().isEmpty();
            jobs.error.clear();
            request.set(earlier.request());
            reading.set(earlier);
            assessed.get().ifPresent(this::announce);
        });
    }

    public void openSample(Settings given) {
        Path folder = services.sample().orElseThrow(() -> new InputException("This host has no sample town."));
        open(
                Sources.adding(
                                StudyRequest.of(Sources.NO_HYDRAULICS),
                                List.of(folder.resolve("pipes.shp"), folder.resolve("town.inp")))
                        .withPoints(PointFile.of(PointFile.Kind.CUSTOMERS, folder.resolve("customers.shp")))
                        .withPoints(PointFile.of(PointFile.Kind.VALVES, folder.resolve("valves.shp"))),
                given);
    }

    /** Opens files of any kind. They complete a request that lacks them, and otherwise start a new one. */
    public void openFiles(List<Path> dropped) {
        List<Path> files = Sources.essential(dropped);
        jobs.run(
                "Opening",
                monitor -> files.size() == 1 && Saved.isOutput(files.get(0), services.get(GisFiles.class)),
                isOutput -> {
                    StudyRequest alone = Sources.adding(StudyRequest.of(Sources.NO_HYDRAULICS), files);
                    Optional<StudyRequest> half =
                            request.get().filter(draft -> files.size() == 1 && lacks(draft, alone));
                    if (isOutput) {
                        openOutput(files.get(0));
                    } else {
                        open(
                                half.map(draft -> Sources.adding(draft, files)).orElse(alone),
                                half.isPresent() && afresh ? opening : Settings.usual());
                    }
                });
    }

    public void openOutput(Path file) {
        jobs.run(READING, monitor -> Saved.of(file, services, monitor), output -> {
            request.clear();
            reading.clear();
            onMap = Optional.empty();
            afresh = true;
            opening = Settings.usual();
            replace(Optional.empty(), output.sheets(), output.problems());
            saved.set(output);
            hydrants.clear();
            subject.set(String.valueOf(file.getFileName()));
            jobs.news.set("Opened " + file + ".");
        });
    }

    /** Assesses again. While a slider is dragged, each result is shown on the way to the last. */
    public void assess(Settings wanted) {
        Study study = requireAssessed().study();
        jobs.error.clear();
        jobs.follow(ASSESSING, monitor -> Assessed.of(study, wanted, services, monitor), result -> {
            ownProblems = result.output().problems();
            layers.put(result.sheets());
            assessed.set(result);
            gatherProblems();
            announce(result);
        });
        settings.set(wanted);
    }

    /** Keeps a tool's result, in place of its last. */
    public void add(Product product) {
        products.put(product.title(), product);
        gatherProblems();
    }

    /** The assessment's, then the tools'. */
    public List<Product> products() {
        Stream<Product> risk = assessed.get().stream()
                .map(now -> new Product(
                        "Risk",
                        Optional.of(now.output()),
                        List.of(),
                        () -> reports().risk().html(now.map())));
        return Stream.concat(risk, products.values().stream()).toList();
    }

    /** Whether edits to mains would be lost by closing. */
    public boolean hasUnsavedEdits() {
        return !settings().edits().isEmpty() && !settings().edits().equals(exportedEdits);
    }

    public void exported(Settings written) {
        exportedEdits = written.edits();
    }

    private static boolean lacks(StudyRequest draft, StudyRequest offered) {
        boolean table = offered.file()
                .filter(file -> Sources.TABLES.contains(InputFile.extension(file)))
                .isPresent();
        return Sources.lacksHydraulics(draft)
                ? offered.file().isEmpty() || table
                : !draft.hasPipes() && offered.file().isPresent();
    }

    private void take(Reading result) {
        boolean hasResults = assessed.get().isPresent() || saved.get().isPresent();
        // Mains with no hydraulics yet are a new start, but a failure must not cost the user their results.
        if (result.obstacle().isEmpty() || (!hasResults && result.inventory().isPresent())) {
            replace(
                    result.assessed(),
                    result.sheets(),
                    result.assessed().map(now -> now.output().problems()).orElse(result.problems()));
            if (!onMap.map(earlier -> earlier.request().file())
                    .equals(Optional.of(result.request().file()))) {
                hydrants.set(ofSample("hydrants.shp"));
            }
            onMap = Optional.of(result);
            subject.set(nameOf(result.request()));
            afresh &= result.assessed().isEmpty();
        }
        reading.set(result);
        result.assessed()
                .ifPresentOrElse(
                        this::announce,
                        () -> jobs.news.set(
                                hasResults && result.obstacle().isPresent()
                                        ? "That data could not be used. The map still shows the earlier results."
                                        : "Nothing has been assessed from this data yet."));
        jobs.error.set(result.obstacle());
    }

    private void replace(Optional<Assessed> result, List<MapSheet> sheets, List<Problem> found) {
        jobs.forget();
        pipe.clear();
        saved.clear();
        assessed.clear();
        products.values().removeIf(product -> !product.title().equals("Calibration"));
        ownProblems = found;
        settings.set(result.map(Assessed::settings).orElse(afresh ? opening : settings()));
        layers.replace(sheets, !afresh);
        clock.clear();
        assessed.set(result);
        gatherProblems();
    }

    private void gatherProblems() {
        // Each tool says in its own words that a main was left out, and once is enough.
        Set<String> refused = ownProblems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .flatMap(problem -> Stream.ofNullable(problem.pipeId()))
                .collect(Collectors.toSet());
        problems.set(Stream.concat(
                        ownProblems.stream(),
                        products.values().stream()
                                .flatMap(product -> product.problems().stream())
                                .filter(problem -> problem.pipeId() == null || !refused.contains(problem.pipeId())))
                .distinct()
                .toList());
    }

    private void announce(Assessed result) {
        List<PipeRisk> mains = result.assessment().pipes();
        jobs.news.set(String.format(
                Locale.ROOT,
                "Assessed %,d of %s as of %s, for a rise of %s.",
                mains.stream().filter(main -> main.worst().isPresent()).count(),
                Figures.count(mains.size(), "main"),
                result.settings().date(),
                units().reword(result.options().event().describe())));
    }

    private static String nameOf(StudyRequest request) {
        return Stream.concat(
                        request
                                .file()
                                .map(Path::toString)
                                .or(() -> request.connection().map(Connections::masked))
                                .stream(),
                        Stream.of(request.hydraulics().location()))
                .filter(place -> !place.isEmpty())
                .map(place -> new File(place).getName())
                .collect(Collectors.joining(" and "));
    }
}
