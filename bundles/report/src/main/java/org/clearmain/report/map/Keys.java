package org.clearmain.report.map;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.gis.Symbol;

/** Says what a map's colours mean. Its words are the page's, so that they print sharply. */
public final class Keys {
    private Keys() {}

    /** Some words behind a symbol's colour. */
    public static DomContent keyed(Symbol symbol, String words, boolean point) {
        return span(
                        span().withClass(point ? "swatch dot" : "swatch").withStyle("background:" + symbol.hex()),
                        text(words))
                .withClass("keyed");
    }

    /** A legend for each of a layer's colourings, of which the first shows. */
    static DomContent legends(Overlay overlay) {
        List<Colouring> all = overlay.colourings();
        boolean points = overlay.hasPoints();
        return div(each(IntStream.range(0, all.size())
                        .mapToObj(index -> div(
                                        b(all.get(index).title()),
                                        each(all.get(index).legend(), symbol -> keyed(symbol, symbol.label(), points)),
                                        each(overlay.dashLabel().stream().map(Keys::dashed)))
                                .withClass("legend")
                                .withCondHidden(index > 0))))
                .withClass("legends");
    }

    private static DomContent dashed(String label) {
        return span(span().withClass("swatch dashed"), text(label)).withClass("keyed");
    }
}
