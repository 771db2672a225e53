package org.clearmain.gis.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.gis.join.Plane;
import org.clearmain.gis.store.Shapes;
import org.clearmain.units.Figures;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** What an estimate chose or found, each at its place, so that an analyst can mend the data. */
final class Notes {
    /** What a note is about. No colour is one of risk's, since the two are seen together. */
    enum Kind {
        FEED("Feed, as given", 0x01665e, "This source feeds so many metres of main, with any others in its part."),
        GUESSED_FEED("Feed, guessed", 0x7b3294, "No source is given for so many metres of main, so they are fed here."),
        CLOSED_VALVE("Closed valve", 0x252525, "A closed valve parts the mains here."),
        ZONE_BOUNDARY("Zone boundary", 0x1a9641, "Mains of different zones meet here, and are kept apart."),
        TAKEN_AS_SHUT(
                "Taken as shut", 0x969696, "The main is taken as shut here, to divide a vast mesh into districts."),
        NO_SIZE("Size assumed", 0xbcbddc, "The main has no usable size, and takes its neighbours'."),
        DOUBLED(
                "Drawn twice",
                0x8c6d31,
                "So many metres lie along another main of the same size, and are one pipe with it."),
        NEAR_MISS("Near miss", 0xe377c2, "The main stops so many metres short of another, and is not joined to it."),
        ISLAND("Island", 0xc51b8a, "So many metres of main are joined neither to the rest nor to a source.");

        private final String label;
        private final int colour;
        private final String meaning;

        Kind(String label, int colour, String meaning) {
            this.label = label;
            this.colour = colour;
            this.meaning = meaning;
        }

        String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final double SYMBOL_SIZE = 0.8;

    private record Note(Kind kind, Coordinate place, int main, double metres) {}

    private final List<Note> notes = new ArrayList<>();

    /** Takes a place on the plane, and the length that the kind's meaning speaks of, or NaN. */
    void add(Kind kind, Coordinate place, int main, double metres) {
        notes.add(new Note(kind, place, main, metres));
    }

    long count(Kind kind) {
        return of(kind).count();
    }

    double metres(Kind kind) {
        return of(kind).mapToDouble(Note::metres).sum();
    }

    /** Those that notes of a kind are about, in the inventory's order. */
    IntStream mains(Kind kind) {
        return of(kind).mapToInt(Note::main).sorted().distinct();
    }

    Layer layer(Mains mains, Plane plane) {
        List<Field<Note>> fields = List.of(
                Field.text("kind", note -> note.kind().code()),
                Field.text("pipe_id", note -> mains.pipes().get(note.main()).id()),
                Field.number("metres", note -> Math.rint(100 * note.metres()) / 100),
                Field.text("note", Notes::inWords));
        List<Kind> kinds = List.of(Kind.values());
        return mains.layer(
                        "estimate_notes",
                        notes,
                        Point.class,
                        note -> Shapes.FACTORY.createPoint(plane.fromMetres(note.place())),
                        fields)
                .withStyle(LayerStyle.categories(
                                "Notes on the estimate",
                                "kind",
                                kinds.stream().map(Kind::code).toList(),
                                kinds.stream()
                                        .map(kind -> new Symbol(kind.label, kind.colour, SYMBOL_SIZE))
                                        .toList())
                        .withOther("Other"));
    }

    private static String inWords(Note note) {
        double metres = note.metres();
        return note.kind()
                .meaning
                .replaceFirst(
                        "[Ss]o many metres",
                        metres < 1000 ? Figures.significant(metres, 3) + " m" : Figures.kilometres(metres));
    }

    private Stream<Note> of(Kind kind) {
        return notes.stream().filter(note -> note.kind() == kind);
    }
}
