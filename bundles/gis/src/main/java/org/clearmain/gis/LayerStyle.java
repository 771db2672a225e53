package org.clearmain.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.jspecify.annotations.Nullable;

/** How a layer is drawn: a symbol for each class of one field, later classes on top, and grey for the rest. Immutable. */
public final class LayerStyle {
    /** Blue to red, safe for colour-blind readers, and dark enough for thin lines on white. */
    public static final List<Integer> HAZARD = List.of(0x2c7bb6, 0x74b9d8, 0xf2b632, 0xe8602c, 0x8c0d25);

    /** Sand to dark brown. */
    public static final List<Integer> DEPOSIT = List.of(0xe3c565, 0xe59a35, 0xc2600f, 0x8a3503, 0x451a02);

    /** With {@link #withWidthBy}, a line is a millimetre wide for each so many millimetres of bore. */
    public static final double BORE_PER_MILLIMETRE = 300;

    private static final int GREY = 0xb4b4b4;

    private final String title;
    private final String field;
    private final List<Double> breaks;
    private final List<Object> categories;
    private final List<Symbol> symbols;
    private Symbol other = new Symbol("Not assessed", GREY, 0.25);
    private @Nullable String widthField;
    private List<String> timeFields = List.of();

    private @Nullable Dashes dashes;

    /** Lines are dashed where a field of text has a value, which also names them in a legend. */
    public record Dashes(String field, String value) {
        /** The value, with a capital. */
        public String label() {
            return value.isEmpty() ? value : Character.toUpperCase(value.charAt(0)) + value.substring(1);
        }
    }

    private LayerStyle(String title, String field, List<Double> breaks, List<?> categories, List<Symbol> symbols) {
        this.title = title;
        this.field = field;
        this.breaks = List.copyOf(breaks);
        this.categories = List.copyOf(categories);
        this.symbols = List.copyOf(symbols);
    }

    /**
     * Classes between breaks, labelled with the unit. A value on a break is in the lower class.
     *
     * @param ramp colours as 0xRRGGBB, spread over the classes
     */
    public static LayerStyle ranges(String title, String field, String unit, List<Double> breaks, List<Integer> ramp) {
        if (breaks.isEmpty()
                || !breaks.equals(List.copyOf(new TreeSet<>(breaks)))
                || !breaks.stream().allMatch(Double::isFinite)) {
            throw new InputException("A style needs at least one break, and its breaks must rise.");
        }
        List<String> figures =
                breaks.stream().map(value -> Figures.significant(value, 4)).toList();
        List<Symbol> symbols = new ArrayList<>();
        for (int i = 0; i <= breaks.size(); i++) {
            String range = i == 0
                    ? "Up to " + figures.get(0)
                    : i == breaks.size() ? "Over " + figures.get(i - 1) : figures.get(i - 1) + " to " + figures.get(i);
            double share = (double) i / breaks.size();
            symbols.add(new Symbol(
                    (range + " " + unit).strip(), along(ramp, share), (40 + Math.round(50 * share)) / 100.0));
        }
        return new LayerStyle(title, field, breaks, List.of(), symbols);
    }

    /** A symbol for each of some values, which are texts or whole numbers. */
    public static LayerStyle categories(String title, String field, List<?> values, List<Symbol> symbols) {
        if (values.isEmpty() || values.size() != symbols.size()) {
            throw new IllegalArgumentException("A style needs one symbol for each value");
        }
        return new LayerStyle(title, field, List.of(), values, symbols);
    }

    /** The same classes, with one of these symbols for each. */
    public LayerStyle withSymbols(List<Symbol> others) {
        if (others.size() != symbols.size()) {
            throw new IllegalArgumentException("A style needs one symbol for each class");
        }
        return copy(field, others);
    }

    /** Names the grey class, which is "Not assessed" at first. */
    public LayerStyle withOther(String label) {
        LayerStyle copy = copy(field, symbols);
        copy.other = new Symbol(label, other.rgb(), other.size());
        return copy;
    }

    /** Takes the width of lines from a field that holds the bore in mm. */
    public LayerStyle withWidthBy(String boreField) {
        LayerStyle copy = copy(field, symbols);
        copy.widthField = boreField;
        return copy;
    }

    /** Shows each feature from one time until another, so that QGIS can animate the layer. */
    public LayerStyle withTime(String startField, String endField) {
        LayerStyle copy = copy(field, symbols);
        copy.timeFields = List.of(startField, endField);
        return copy;
    }

    public LayerStyle withDashes(Dashes where) {
        LayerStyle copy = copy(field, symbols);
        copy.dashes = where;
        return copy;
    }

    /** The same style for a layer whose fields have been renamed. */
    public LayerStyle renamed(UnaryOperator<String> newName) {
        LayerStyle copy = copy(newName.apply(field), symbols);
        copy.widthField = widthField().map(newName).orElse(null);
        copy.dashes = dashes == null ? null : new Dashes(newName.apply(dashes.field()), dashes.value());
        copy.timeFields = timeFields.stream().map(newName).toList();
        return copy;
    }

    /** The legend's heading. */
    public String title() {
        return title;
    }

    public String field() {
        return field;
    }

    /** One fewer than the symbols; empty for categories. */
    public List<Double> breaks() {
        return breaks;
    }

    /** One for each symbol; empty for ranges. */
    public List<Object> categories() {
        return categories;
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    /** For features in no class. */
    public Symbol other() {
        return other;
    }

    public Optional<String> widthField() {
        return Optional.ofNullable(widthField);
    }

    public Optional<Dashes> dashes() {
        return Optional.ofNullable(dashes);
    }

    /** The fields of start and end, or none. */
    public List<String> timeFields() {
        return timeFields;
    }

    /** The index of a value's symbol; -1 for {@link #other()}. */
    public int classOf(@Nullable Object value) {
        if (breaks.isEmpty()) {
            for (int i = 0; value != null && i < categories.size(); i++) {
                if (categories.get(i).toString().equals(value.toString())) {
                    return i;
                }
            }
            return -1;
        }
        if (!(value instanceof Number number)) {
            return -1;
        }
        int found = Collections.binarySearch(breaks, number.doubleValue());
        return found >= 0 ? found : -found - 1;
    }

    private LayerStyle copy(String onField, List<Symbol> drawnWith) {
        LayerStyle copy = new LayerStyle(title, onField, breaks, categories, drawnWith);
        copy.other = other;
        copy.widthField = widthField;
        copy.timeFields = timeFields;
        copy.dashes = dashes;
        return copy;
    }

    private static int along(List<Integer> ramp, double share) {
        double position = share * (ramp.size() - 1);
        int below = ramp.get((int) Math.floor(position));
        int above = ramp.get((int) Math.ceil(position));
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (below >> shift) & 0xff;
            rgb |= (int) Math.round(from + (position % 1) * (((above >> shift) & 0xff) - from)) << shift;
        }
        return rgb;
    }
}
