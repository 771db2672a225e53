package org.clearmain.gis.style;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element of XML, built as a tree and escaped on writing, so that users' text stays text. */
record Xml(String name, List<String> attributes, List<Object> children) {
    /** What XML 1.0 cannot hold, even escaped. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\t\n\r]]");

    /** Takes attributes as names and values in turn. */
    static Xml of(String name, Object... attributes) {
        return new Xml(name, Arrays.stream(attributes).map(String::valueOf).toList(), new ArrayList<>());
    }

    /** Adds elements, and anything else as text. */
    Xml with(Object... more) {
        children.addAll(List.of(more));
        return this;
    }

    String document() {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            write(out, "\n");
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void write(XMLStreamWriter out, String indent) throws XMLStreamException {
        out.writeStartElement(name);
        for (int i = 0; i < attributes.size(); i += 2) {
            out.writeAttribute(attributes.get(i), clean(attributes.get(i + 1)));
        }
        for (Object child : children) {
            if (child instanceof Xml element) {
                out.writeCharacters(indent + "  ");
                element.write(out, indent + "  ");
            } else {
                out.writeCharacters(clean(child.toString()));
            }
        }
        if (children.stream().anyMatch(Xml.class::isInstance)) {
            out.writeCharacters(indent);
        }
        out.writeEndElement();
    }

    private static String clean(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
