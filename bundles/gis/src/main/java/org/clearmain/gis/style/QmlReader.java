package org.clearmain.gis.style;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.clearmain.files.InputFile;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.SavedStyles;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.geopackage.StoredStyle;
import org.clearmain.task.InputException;
import org.osgi.service.component.annotations.Component;

/** Undoes {@link Qml}. A document is taken only if it has the shape that we write, which QGIS's own do not. */
@Component
public final class QmlReader implements SavedStyles {
    private static final long LARGEST_FILE = 1 << 22;
    private static final Pattern UPPER_BREAK = Pattern.compile("\"((?:[^\"]|\"\")+)\" <= (\\S+)$");
    private static final Pattern WIDTH = Pattern.compile("coalesce\\(\"((?:[^\"]|\"\")+)\"");

    private static final Pattern DASHES = Pattern.compile("if\\(\"((?:[^\"]|\"\")+)\" = '((?:[^']|'')*)'");

    private static final Set<String> ROOT = Set.of("version", "styleCategories", "labelsEnabled");

    private record Element(String name, Map<String, String> attributes) {
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }
    }

    @Override
    public Optional<LayerStyle> of(Path file, String layer) {
        if (InputFile.extension(file).equals("gpkg")) {
            return StoredStyle.of(file, layer).flatMap(stored -> parse(stored.qml(), stored.title()));
        }
        return Optional.of(file.resolveSibling(InputFile.stem(file) + ".qml"))
                .filter(Files::isRegularFile)
                .flatMap(beside -> parse(new String(InputFile.bytes(beside, LARGEST_FILE), UTF_8), ""));
    }

    /** With no title, the field's name serves. */
    static Optional<LayerStyle> parse(String qml, String title) {
        try {
            List<Element> elements = elements(qml);
            LayerStyle style = style(elements, title);
            for (Element time : named(elements, "temporal")) {
                style = style.withTime(time.get("startField"), time.get("endField"));
            }
            String expressions = String.join(" ", options(elements, "expression"));
            Matcher dashes = DASHES.matcher(expressions);
            if (dashes.find()) {
                style = style.withDashes(new LayerStyle.Dashes(
                        dashes.group(1).replace("\"\"", "\""), dashes.group(2).replace("''", "'")));
            }
            Matcher width = WIDTH.matcher(expressions);
            return Optional.of(width.find() ? style.withWidthBy(width.group(1).replace("\"\"", "\"")) : style);
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException | InputException notOurs) {
            return Optional.empty();
        }
    }

    private static LayerStyle style(List<Element> elements, String title) {
        List<Element> classes = named(elements, "category|rule");
        List<Symbol> symbols = symbols(elements, classes);
        String other = classes.get(symbols.size()).get("label");
        String field = named(elements, "renderer-v2").get(0).get("attr");
        if (!field.isEmpty()) {
            List<String> values = classes.stream()
                    .limit(symbols.size())
                    .map(each -> each.get("value"))
                    .toList();
            return LayerStyle.categories(title.isEmpty() ? field : title, field, values, symbols)
                    .withOther(other);
        }
        List<Double> breaks = new ArrayList<>();
        for (Element rule : classes) {
            Matcher upper = UPPER_BREAK.matcher(rule.get("filter"));
            if (upper.find()) {
                field = upper.group(1).replace("\"\"", "\"");
                breaks.add(Double.valueOf(upper.group(2)));
            }
        }
        return LayerStyle.ranges(title.isEmpty() ? field : title, field, "", breaks, LayerStyle.HAZARD)
                .withSymbols(symbols)
                .withOther(other);
    }

    /** Without the last, which is the grey one. */
    private static List<Symbol> symbols(List<Element> elements, List<Element> classes) {
        List<String> colours = options(elements, "line_color|color");
        List<String> sizes = options(elements, "line_width|size");
        if (colours.size() != classes.size()
                || !ROOT.containsAll(named(elements, "qgis").get(0).attributes().keySet())) {
            throw new IllegalArgumentException("This style was written by another program");
        }
        double scale = options(elements, "size").isEmpty() ? 1 : 3;
        return IntStream.range(0, classes.size() - 1)
                .mapToObj(i -> new Symbol(
                        classes.get(i).get("label"),
                        Pattern.compile(",")
                                .splitAsStream(colours.get(i))
                                .limit(3)
                                .mapToInt(Integer::parseInt)
                                .reduce(0, (rgb, part) -> (rgb << 8) | part),
                        Double.parseDouble(sizes.get(i)) / scale))
                .toList();
    }

    private static List<String> options(List<Element> elements, String names) {
        return named(elements, "Option").stream()
                .filter(option -> option.get("name").matches(names))
                .map(option -> option.get("value"))
                .toList();
    }

    private static List<Element> named(List<Element> elements, String names) {
        return elements.stream()
                .filter(element -> element.name().matches(names))
                .toList();
    }

    private static List<Element> elements(String qml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(qml));
        List<Element> elements = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                }
                elements.add(new Element(xml.getLocalName(), attributes));
            }
        }
        return elements;
    }
}
