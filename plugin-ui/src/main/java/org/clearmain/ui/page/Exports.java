package org.clearmain.ui.page;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.clearmain.files.InputFile;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.Styles;
import org.clearmain.task.InputException;
import org.clearmain.task.Problem;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.units.Figures;

/** Writes what the window shows: its layers in the user's styles, and its map. */
public final class Exports {
    private static final List<String> FORMATS = List.of("gpkg", "shp");

    private final Desk desk;
    private final Session session;
    private String lastName = "clearmain.gpkg";

    public Exports(Desk desk) {
        this.desk = desk;
        session = desk.session();
    }

    /** Every layer, with the walls, the problems and the record of the run, all together or not at all. */
    public void layers() {
        if (session.saved.get().isPresent()) {
            throw new InputException("These layers are already in "
                    + session.saved.get().get().file() + ". To save a new style there, use the Style page.");
        }
        Assessed now = session.requireAssessed();
        Output output = everything(now);
        desk.files().save("Export layers", lastName, FORMATS).ifPresent(target -> {
            lastName = String.valueOf(target.getFileName());
            desk.jobs()
                    .write(
                            "Writing " + target,
                            monitor -> desk.service(GisFiles.class).write(output, target, monitor),
                            written -> {
                                session.exported(now.settings());
                                desk.jobs()
                                        .news
                                        .set("Wrote "
                                                + Figures.count(output.layers().size(), "styled layer") + " as of "
                                                + now.settings().date() + " to "
                                                + written.get(0) + (written.size() > 1 ? " and beside it." : "."));
                            });
        });
    }

    public void picture() {
        String name = shown().name() + ".png";
        BufferedImage image = desk.map().picture();
        desk.save("the map", name, file -> ImageIO.write(image, "png", file.toFile()));
    }

    /** Into the output that is open, or else with the layers into one that the user names. */
    void styleIntoOutput() {
        Layer layer = styled();
        Optional<Path> holder = session.saved.get().map(saved -> saved.holder(layer.name()));
        if (holder.isEmpty()) {
            layers();
        } else if (InputFile.extension(holder.get()).equals("shp")) {
            writeStyle(layer, holder.get());
        } else {
            desk.jobs()
                    .write(
                            "Writing " + holder.get(),
                            monitor -> {
                                desk.service(GisFiles.class).write(layer, holder.get(), monitor);
                                return "Wrote the style to " + holder.get() + ".";
                            },
                            desk.jobs().news::set);
        }
    }

    void styleFiles() {
        Layer layer = styled();
        desk.files()
                .save("Save the style", layer.name() + ".qml", List.of("qml"))
                .ifPresent(file -> writeStyle(layer, file));
    }

    private void writeStyle(Layer layer, Path beside) {
        Styles styles = desk.service(Styles.class);
        desk.write(Map.of(
                beside.resolveSibling(InputFile.stem(beside) + ".qml"),
                        file -> Files.writeString(file, styles.qml(layer)),
                beside.resolveSibling(InputFile.stem(beside) + ".sld"),
                        file -> Files.writeString(file, styles.sld(layer))));
    }

    private MapSheet shown() {
        return session.layers
                .shown
                .get()
                .orElseThrow(() -> new InputException("There is no map yet. Open some data first."));
    }

    private Layer styled() {
        return Optional.of(shown().layer())
                .filter(layer -> layer.style().isPresent())
                .orElseThrow(() -> new InputException("This layer has no style yet. Choose a field to colour by."));
    }

    /** The walls are the assessment's: an event that was only tried must not be stored as if it had happened. */
    private Output everything(Assessed now) {
        Output output = now.output();
        List<Product> tools = session.products().stream().skip(1).toList();
        Set<Problem> known = new HashSet<>(output.problems());
        for (Output more :
                tools.stream().flatMap(tool -> tool.output().stream()).toList()) {
            Map<String, String> options = new LinkedHashMap<>(
                    Map.of(more.command() + " as_of", more.asOf().toString()));
            more.options().forEach((name, value) -> options.put(more.command() + " " + name, value));
            output = output.withOptions(options)
                    .withInputs(more.inputs())
                    .withProblems(more.problems().stream().filter(known::add).toList());
        }
        for (String name : session.layers.names()) {
            output = output.withLayer(session.layers.named(name).orElseThrow().layer());
        }
        return output;
    }
}
