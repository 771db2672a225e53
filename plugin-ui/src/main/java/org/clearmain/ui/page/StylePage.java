package org.clearmain.ui.page;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Role;
import org.clearmain.gis.Symbol;
import org.clearmain.task.InputException;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Fields;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Reading;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;
import org.clearmain.units.Figures;

/** Styles the layer on the map. Each change shows at once. */
final class StylePage {
    private static final List<String> METHODS = List.of("Fixed", "Quantile", "Natural (Jenks)");
    private static final int MOST_CLASSES = 12;
    private static final List<Integer> COUNTS =
            IntStream.rangeClosed(2, MOST_CLASSES).boxed().toList();

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page("Style");
    private final Note which = new Note("");
    private final Form controls = new Form();
    private final Choice<String> field = new Choice<>(
            "Field",
            List.<String>of(),
            name -> Fields.words(name).equals(name) ? name : Fields.words(name) + " (" + name + ")");
    private final Choice<String> method = new Choice<>("Breaks", METHODS, Function.identity());
    private final Choice<Integer> classes = new Choice<>("Classes", COUNTS, String::valueOf);
    private final Entry breaks =
            new Entry("Break at", "").explained("Rising numbers with commas between. Press Enter to use them.");
    private final Choice<Ramp> ramp = new Choice<>("Colours", Ramp.ALL, Ramp::name);
    private final JCheckBox reversed = Controls.named("Low values are worse", new JCheckBox("Low values are worse"));
    private final JCheckBox byBore = Controls.named("Width by bore", new JCheckBox("Width by bore"));
    private Optional<LayerStyle> shown = Optional.empty();

    StylePage(Desk desk, Exports exports) {
        this.desk = desk;
        session = desk.session();
        Runnable reclass = desk.jobs().guarded(() -> restyle(this::classified));
        Runnable recolour = desk.jobs().guarded(() -> restyle(this::recoloured));
        field.onChoice(name -> {
            // Breaks for one field mean nothing for another.
            method.offer(METHODS, Optional.of(METHODS.get(Math.max(1, method.getSelectedIndex()))));
            reversed.setSelected(Fields.moreIsBetter(name));
            reclass.run();
        });
        method.onChoice(name -> reclass.run());
        classes.onChoice(count -> reclass.run());
        breaks.addActionListener(event -> method.setSelectedIndex(0));
        ramp.onChoice(colours -> recolour.run());
        reversed.addActionListener(event -> recolour.run());
        byBore.addActionListener(event -> recolour.run());
        form.wide(which).wide(controls);
        controls.row(field)
                .row(method)
                .row(classes)
                .row(breaks)
                .row(ramp)
                .wide(reversed)
                .wide(byBore)
                .buttons(desk.button("Reset style", () -> session.layers.restyle(layer().name(), Optional.empty())))
                .heading("For QGIS")
                .note(
                        "The style is saved in the output as QML and SLD, so that QGIS opens the layer as you see it here.")
                .buttons(desk.primary("Save style into output…", exports::styleIntoOutput))
                .buttons(desk.button("Save as .qml and .sld…", exports::styleFiles));
        session.layers.shown.watch(this::follow);
        session.units.watch(this::follow);
        follow();
    }

    Page page() {
        return new Page("Style", Glyph.STYLE, form);
    }

    private MapSheet layer() {
        return session.layers.shown.get().orElseThrow();
    }

    private void follow() {
        Optional<MapSheet> layer = session.layers.shown.get();
        controls.setVisible(layer.isPresent());
        which.say(layer.map(now -> "For the layer on the map: " + MapSheet.titleOf(now.name()) + ".")
                .orElse("There is no layer to style yet."));
        layer.ifPresent(now -> {
            LayerStyle style = now.style();
            Sheet sheet = now.sheet();
            if (!shown.equals(Optional.of(style))) {
                method.offer(METHODS, Optional.of(METHODS.get(0)));

                Ramp own = Ramp.of(style);
                ramp.offer(Ramp.ALL, Optional.of(own));
                reversed.setSelected(
                        own.colours().indexOf(style.symbols().get(0).rgb())
                                == own.colours().size() - 1);
            }
            field.offer(
                    sheet.fields().stream()
                            .filter(name -> sheet.isNumeric(name) || sheet.isText(name))
                            .toList(),
                    Optional.of(style.field()));
            double factor = Fields.factor(style.field(), desk.units());
            boolean ranges = !style.breaks().isEmpty();
            breaks.setText(style.breaks().stream()
                    .map(value -> Figures.significant(value * factor, factor == 1 ? 8 : 4))
                    .collect(Collectors.joining(", ")));
            breaks.setCaretPosition(0);
            Stream.of(method, breaks).forEach(control -> control.setEnabled(ranges));
            if (method.getSelectedIndex() == 0) {
                classes.offer(
                        COUNTS,
                        Optional.of(Math.max(
                                2, Math.min(MOST_CLASSES, style.symbols().size()))));
            }
            classes.setEnabled(ranges && method.getSelectedIndex() > 0);
            byBore.setSelected(style.widthField().isPresent());
            byBore.setEnabled(boreField(now).isPresent());
        });
    }

    /** The model's bore, or else the user's own diameter if that is in millimetres. */
    private Optional<String> boreField(MapSheet layer) {
        Optional<String> recorded = session.reading
                .get()
                .flatMap(Reading::inventory)
                .filter(inventory -> "mm".equals(inventory.units().get(Role.DIAMETER)))
                .map(inventory -> inventory.columns().get(Role.DIAMETER));
        return Stream.concat(Stream.of("bore_mm"), recorded.stream())
                .filter(layer.sheet()::isNumeric)
                .findFirst();
    }

    private void restyle(Function<MapSheet, LayerStyle> change) {
        MapSheet layer = layer();
        LayerStyle style = change.apply(layer)
                .withOther(
                        layer.style().equals(MapSheet.PLAIN)
                                ? "No value"
                                : layer.style().other().label());
        List<String> times = layer.style().timeFields();
        style = times.isEmpty() ? style : style.withTime(times.get(0), times.get(1));
        style = layer.style().dashes().map(style::withDashes).orElse(style);
        shown = Optional.of(boreField(layer)
                .filter(name -> byBore.isSelected())
                .map(style::withWidthBy)
                .orElse(style));

        desk.jobs().error.clear();
        session.layers.restyle(layer.name(), shown);
    }

    private LayerStyle classified(MapSheet layer) {
        String name = field.chosen().orElseThrow();
        Sheet sheet = layer.sheet();
        double[] values = sheet.numbers(name).sorted().toArray();
        if (sheet.isText(name) || name.equals("risk_class")) {
            return categories(sheet, name);
        }
        if (values.length == 0 || values[0] == values[values.length - 1]) {
            throw new InputException("The field " + name
                    + " has fewer than two different values, so it cannot be cut into classes. Choose another.");
        }
        int count = classes.chosen().orElseThrow();
        List<Double> cuts =
                switch (method.getSelectedIndex()) {
                    case 0 ->
                        breaks.read(text -> Pattern.compile("[,;\\s]+")
                                .splitAsStream(text)
                                .map(typed -> Words.number(typed) / Fields.factor(name, desk.units()))
                                .toList());
                    case 1 -> Breaks.quantile(values, count);
                    default -> Breaks.natural(values, count);
                };
        return ranges(Fields.words(name), name, cuts.isEmpty() ? List.of(values[0]) : cuts);
    }

    private LayerStyle categories(Sheet sheet, String name) {
        Map<Object, String> labels = new TreeMap<>(Comparator.comparing(Object::toString));
        sheet.rows()
                .filter(row -> !sheet.text(row, name).isEmpty())
                .takeWhile(row -> labels.size() <= MOST_CLASSES)
                .forEach(row ->
                        labels.put(requireNonNull(sheet.get(row, name)), Words.of(Fields.shown(sheet, row, name))));
        if (labels.isEmpty() || labels.size() > MOST_CLASSES) {
            throw new InputException("The field " + name + " has "
                    + (labels.isEmpty()
                            ? "no values"
                            : "over " + MOST_CLASSES + " different values, too many to tell by colour")
                    + ". Choose another.");
        }
        return coloured(
                Fields.words(name),
                name,
                List.copyOf(labels.keySet()),
                labels.values().stream().map(label -> new Symbol(label, 0, 0.6)).toList());
    }

    private LayerStyle recoloured(MapSheet layer) {
        LayerStyle style = layer.style();
        if (style.equals(MapSheet.PLAIN)) {
            throw new InputException("Choose a field to colour by first.");
        }
        return style.breaks().isEmpty()
                ? coloured(style.title(), style.field(), style.categories(), style.symbols())
                : ranges(style.title(), style.field(), style.breaks());
    }

    /** The worse end has the wider lines, as well as the stronger colour. */
    private LayerStyle ranges(String title, String name, List<Double> cuts) {
        LayerStyle rising = LayerStyle.ranges(title, name, Fields.unit(name), cuts, colours());
        List<Symbol> all = rising.symbols();
        return reversed.isSelected()
                ? rising.withSymbols(IntStream.range(0, all.size())
                        .mapToObj(i -> new Symbol(
                                all.get(i).label(),
                                all.get(i).rgb(),
                                all.get(all.size() - 1 - i).size()))
                        .toList())
                : rising;
    }

    /** Categories take the colours that as many ranges would. */
    private LayerStyle coloured(String title, String name, List<Object> values, List<Symbol> symbols) {
        List<Double> steps = IntStream.range(1, Math.max(2, values.size()))
                .asDoubleStream()
                .boxed()
                .toList();
        List<Symbol> spread = LayerStyle.ranges("", name, "", steps, colours()).symbols();
        return LayerStyle.categories(
                title,
                name,
                values,
                IntStream.range(0, values.size())
                        .mapToObj(i -> new Symbol(
                                symbols.get(i).label(),
                                spread.get(i).rgb(),
                                symbols.get(i).size()))
                        .toList());
    }

    private List<Integer> colours() {
        return ramp.chosen().orElseThrow().colours(reversed.isSelected());
    }
}
