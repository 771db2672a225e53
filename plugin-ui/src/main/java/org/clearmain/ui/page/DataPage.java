package org.clearmain.ui.page;

import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.clearmain.files.Connections;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Role;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.reference.JoinCoverage;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Reading;
import org.clearmain.ui.session.Saved;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sources;

/** Where the data comes from, how it was understood, and the means to correct that. Each correction reads it again. */
final class DataPage {
    private static final Map<Role, String> ROLES = Map.ofEntries(
            Map.entry(Role.ID, "ID"),
            Map.entry(Role.LINK, "Link ID"),
            Map.entry(Role.DIAMETER, "Diameter"),
            Map.entry(Role.MATERIAL, "Material"),
            Map.entry(Role.LINING, "Lining"),
            Map.entry(Role.INSTALLED, "Date laid"),
            Map.entry(Role.CLEANED, "Date cleaned"),
            Map.entry(Role.ROUGHNESS, "Roughness"),
            Map.entry(Role.STREET, "Street"),
            Map.entry(Role.BURST_RATE, "Burst rates"),
            Map.entry(Role.FLOW, "Peak flow"),
            Map.entry(Role.STATUS, "Service status"),
            Map.entry(Role.ZONE, "Pressure zone"));
    private static final Map<Role, List<String>> UNITS = Map.of(
            Role.DIAMETER, List.of("mm", "cm", "m", "in"),
            Role.ROUGHNESS, List.of("mm", "m", "C"),
            Role.FLOW, SourceOption.FLOW_UNITS);

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page("Data");
    private final FileEntry mains;
    private final FileEntry hydraulics;
    private final FileEntry links;
    private final Choice<String> layer = Choice.ofTexts("Layer", "(automatic)");
    private final Form layerRow = new Form();
    private final Note state = Controls.named("State of the data", new Note("", Look::ink));
    private final Form retry = new Form();
    private final JButton back;
    private final Form coverage = new Form();
    private final Form corrections = new Form();
    private final Map<Role, Choice<String>> columns = new EnumMap<>(Role.class);
    private final Map<Role, Choice<String>> units = new EnumMap<>(Role.class);
    private final Choice<String> dateOrder = SourceOption.LOG_DATES.choice();
    private final Choice<StudyRequest.Join> join =
            new Choice<>("Join by", List.of(StudyRequest.Join.values()), DataPage::words);
    private final Entry crs = new Entry("Mains CRS", "").hinting("As in the file");
    private final Entry modelCrs = new Entry("Model CRS", "").hinting("As the mains");

    /** The file whose columns the lists hold. */
    private Optional<Path> listed = Optional.empty();

    DataPage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        mains = new FileEntry(
                desk, "Mains", "The model's own", Sources.MAINS, file -> openOther(Sources.withMains(request(), file)));
        hydraulics = new FileEntry(
                desk,
                "Hydraulics",
                ".inp, .out or a table",
                Sources.HYDRAULICS,
                file -> session.correct(Sources.withHydraulics(request(), file)));
        links = new FileEntry(
                        desk,
                        "Link table",
                        "None",
                        Sources.TABLES,
                        file -> session.correct(request().withLinks(file)))
                .removable(() -> session.correct(request().withoutLinks()));
        mains.addTo(form);
        form.wide(layerRow.row(layer.onChoice(name -> {
            if (!name.isEmpty()) {
                openOther(request().withLayer(name));
            }
        })));
        hydraulics.addTo(form);
        SourceOption.ALL.forEach(option -> form.wide(option.row(session)));
        back = desk.button("Go back", session::goBack);
        back.setToolTipText("Go back to the data that the map shows");
        form.wide(state)
                .wide(retry.buttons(desk.button("Read again", this::readAgain), back))
                .wide(coverage)
                .wide(new EstimateForm(desk).view())
                .wide(corrections);
        addCorrections();
        session.request.watch(this::showRequest);
        session.reading.watch(this::showReading);
        session.saved.watch(this::showReading);
        session.units.watch(this::showReading);
        session.jobs.progress.watch(this::showState);
        new MaterialsTable(desk).follow(form);
        showReading();
    }

    Page page() {
        return new Page("Data", Glyph.DATA, form);
    }

    private StudyRequest request() {
        return session.request.get().orElse(StudyRequest.of(Sources.NO_HYDRAULICS));
    }

    private void addCorrections() {
        corrections.heading("Columns");
        for (Role role : Role.values()) {
            String name = ROLES.getOrDefault(role, role.code());
            Choice<String> column = Choice.ofTexts(name, "(none)").onChoice(chosen -> setColumn(role, chosen));
            columns.put(role, column);
            if (UNITS.containsKey(role)) {
                Choice<String> unit = Choice.ofTexts(name + " unit", "")
                        .onChoice(chosen -> session.correct(request().withUnit(role, chosen)));
                unit.setPrototypeDisplayValue("m3/h");
                units.put(role, unit);
                corrections.row(column, unit);
            } else {
                corrections.row(column);
            }
        }
        corrections.row(dateOrder.onChoice(order -> {
            if (!order.isEmpty()) {
                session.correct(request().withUnit(Role.INSTALLED, order).withUnit(Role.CLEANED, order));
            }
        }));
        corrections
                .heading("Joining to the model")
                .row(join.onChoice(method -> session.correct(request().withJoin(method))));
        links.addTo(corrections);
        corrections
                .row(crs.explained("A code such as EPSG:27700"))
                .row(modelCrs.explained("A code such as EPSG:27700"));
        corrections.submit(desk.button("Apply and read again", this::readAgain));
    }

    private void readAgain() {
        StudyRequest bare = request().withoutCrs();
        StudyRequest placed = crs.readIfGiven(bare::withCrs).orElse(bare);
        session.correct(modelCrs.readIfGiven(placed::withModelCrs).orElse(placed));
    }

    /** Edits belong to the mains that they were made to. */
    private void openOther(StudyRequest other) {
        desk.leaving(() -> session.open(other, session.settings().withoutEdits()))
                .run();
        showRequest();
    }

    /** A column of flows takes the place of any other hydraulics. */
    private void setColumn(Role role, String column) {
        StudyRequest changed = request().withColumn(role, column);
        boolean fromColumn = changed.hydraulics().kind().equals(StudyRequest.FLOW_COLUMN);
        if (role == Role.FLOW && fromColumn == column.isEmpty()) {
            changed = changed.withHydraulics(
                    fromColumn ? Sources.NO_HYDRAULICS : HydraulicsRequest.of(StudyRequest.FLOW_COLUMN, ""));
        }
        session.correct(changed);
    }

    private void showRequest() {
        StudyRequest request = request();
        if (!request.file().equals(listed)) {
            listed = request.file();
            Stream.concat(columns.values().stream(), units.values().stream())
                    .forEach(choice -> choice.offer(List.of(), Optional.empty()));
        }
        mains.show(request.file());
        request.connection().map(Connections::masked).ifPresent(mains::showName);
        hydraulics.show(Optional.of(request.hydraulics().location())
                .filter(place -> new File(place).isFile())
                .map(Path::of));
        links.show(request.links());
        join.offer(List.of(StudyRequest.Join.values()), Optional.of(request.join()));
        Optional<String> order = request.unit(Role.INSTALLED);
        dateOrder.offer(
                order.isPresent() ? List.of("dmy", "mdy") : List.of("", "dmy", "mdy"), order.or(() -> Optional.of("")));
        crs.setText(request.crs().orElse(""));
        modelCrs.setText(request.modelCrs().orElse(""));
    }

    private void showReading() {
        Optional<Reading> reading = session.reading.get();
        List<String> layers = reading.map(Reading::layers).orElse(List.of());
        Optional<String> named = request().layer();
        layer.offer(
                named.isPresent()
                        ? layers
                        : Stream.concat(Stream.of(""), layers.stream()).toList(),
                named.or(() -> Optional.of("")));
        layerRow.setVisible(layers.size() > 1);
        showState();
        coverage.clear();
        Optional<Inventory> inventory = reading.flatMap(Reading::inventory);
        inventory.ifPresent(this::showInventory);
        reading.flatMap(Reading::assessed).ifPresent(now -> showJoin(now.study()));
        // Without an inventory the lists stay as they were, since one of them may be what is wrong.
        corrections.setVisible(request().hasPipes());
    }

    private void showState() {
        boolean busy = session.jobs.progress.get().isPresent();
        boolean assessed = session.reading
                .get()
                .filter(last ->
                        last.request().equals(request()) && last.assessed().isPresent())
                .isPresent();
        boolean noHydraulics = Sources.lacksHydraulics(request());
        boolean stuck =
                !busy && !assessed && session.request.get().isPresent() && (!noHydraulics || session.canGoBack());
        retry.setVisible(stuck);
        back.setVisible(session.canGoBack());
        if (stuck) {
            state.say("This data has not been assessed"
                    + (session.canGoBack() ? ", so the map shows what it did before." : ".")
                    + " Correct it here, or mend the files and read them again.");
        } else if (session.saved.get().isPresent()) {
            Saved saved = session.saved.get().get();
            state.say("The map shows " + saved.file().getFileName() + " as it was saved"
                    + (saved.asOf().isEmpty() ? "" : ", as of " + saved.asOf())
                    + ". To chart pipes, try events or plan work, choose the mains and hydraulics above.");
        } else {
            state.say(busy ? "" : nextStep(assessed));
        }
    }

    private String nextStep(boolean assessed) {
        if (assessed) {
            return Sources.lacksHydraulics(request())
                    ? "Flows are estimated from the mains alone. Choose a model if you have one, or give sources and demand below."
                    : "";
        }
        return request().hasPipes()
                ? "Now choose a model, or a column of daily peak flows below."
                : "Choose your mains and a model, or drop them on the window.";
    }

    private void showInventory(Inventory inventory) {
        double length = inventory.pipes().stream()
                .mapToDouble(pipe -> pipe.length().orElse(0))
                .sum();
        coverage.heading("What was read")
                .figure(
                        "Mains read",
                        Words.of((double) inventory.pipes().size())
                                + (length > 0 ? " (" + desk.units().distance(length) + ")" : ""))
                .figure(
                        "CRS",
                        inventory
                                .crs()
                                .map(system -> system.getName().getCode().replace('_', ' '))
                                .orElse("Not known"));
        long idle =
                inventory.pipes().stream().filter(pipe -> !pipe.isInService()).count();
        if (idle > 0) {
            coverage.figure("Not in service", Words.of((double) idle));
        }
        List<String> names =
                Stream.concat(Stream.of(""), inventory.attributes().stream()).toList();
        columns.forEach((role, choice) ->
                choice.offer(names, Optional.of(inventory.columns().getOrDefault(role, ""))));
        units.forEach((role, choice) -> {
            Optional<String> unit = Optional.ofNullable(inventory.units().get(role));
            List<String> offered = Stream.concat(UNITS.getOrDefault(role, List.of()).stream(), unit.stream())
                    .distinct()
                    .toList();
            choice.offer(inventory.columns().containsKey(role) ? offered : List.of(), unit);
        });
    }

    private void showJoin(Study study) {
        Pairing pairing = study.pairing();
        showCoverage("Mains with a link", JoinCoverage.ofMains(pairing));
        if (study.estimate().isPresent()) {
            long estimated = IntStream.range(0, pairing.pipes().size())
                    .filter(pipe -> study.basis(pipe).equals(Optional.of(Basis.ESTIMATED)))
                    .count();
            coverage.figure("Of those, estimated", Words.of((double) estimated));
        } else if (request().hydraulics().kind().startsWith("epanet")) {
            showCoverage("Links with a main", JoinCoverage.ofLinks(pairing));
        }
    }

    private void showCoverage(String name, JoinCoverage joined) {
        coverage.figure(name, String.format(Locale.ROOT, "%,d of %,d", joined.count(), joined.wholeCount()));
        if (!joined.byLength().isEmpty()) {
            coverage.figure("", joined.byLength());
        }
    }

    private static String words(StudyRequest.Join method) {
        return switch (method) {
            case AUTO -> "ID, then position";
            case ID -> "ID only";
            case POSITION -> "Position only";
        };
    }
}
