package org.clearmain.gis.estimate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Estimation;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.NetworkEstimate;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.gis.join.LineIndex;
import org.clearmain.gis.store.Shapes;
import org.clearmain.gis.style.NamedStyles;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Pair;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.Setting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** A finished estimate: the model, how the mains pair with its pipes, and the layers that show it. */
public final class EstimatedModel implements NetworkEstimate {
    /** The {@link Pair#method()} of a main whose flows are estimated. */
    private static final String METHOD = "estimate";

    /** The option of the EPANET provider that holds a model in place of a file. */
    static final String TEXT = "text";

    /** Metres. A part that is shorter is a street or two, and no network. */
    private static final double TINY_PART = 1000;

    /** Fewer tiny parts than this may be a few small schemes. */
    private static final int MANY_PARTS = 10;

    private final Layout layout;
    private final Ids ids;
    private final HydraulicsRequest request;
    private final Estimation known;
    private final List<String> assumptions;

    /** The pieces of each main, by their places in the pipework. */
    private final List<List<Integer>> pieces;

    private record Row(int part, Piece piece) {}

    EstimatedModel(Layout layout, Ids ids, Estimation known, List<String> assumptions, HydraulicsRequest request) {
        this.known = known;
        this.assumptions = assumptions;
        this.layout = layout;
        this.ids = ids;
        this.request = request;
        pieces = Stream.<List<Integer>>generate(() -> new ArrayList<>(1))
                .limit(layout.mains().pipes().size())
                .toList();
        List<Piece> all = layout.pipework().pieces();
        for (int i = 0; i < all.size(); i++) {
            for (int main : Set.copyOf(all.get(i).mains)) {
                pieces.get(main).add(i);
            }
        }
        adoptFragments(Math.max(known.tolerance(), Pipework.EXACT));
    }

    /** Whether a main is a line, and in service. */
    static boolean isUsable(Mains mains, int main) {
        return mains.pipes().get(main).isInService()
                && mains.pipes().get(main).length().isPresent()
                && mains.geometry(main).isPresent();
    }

    /** What to ask the EPANET provider for. */
    public HydraulicsRequest request() {
        return request;
    }

    /** Pairs for some of the mains, with the links of a network that holds this model's. */
    public List<Pair> pairs(Network network, IntPredicate wanted) {
        return IntStream.range(0, pieces.size())
                .filter(wanted)
                .boxed()
                .flatMap(main -> pieces.get(main).stream()
                        .map(piece ->
                                new Pair(main, network.findLink(ids.pipe(piece)).orElseThrow(), METHOD, 1)))
                .toList();
    }

    /** The one thing that every user of the estimate must be told. Takes the start of it, up to "estimated". */
    public Problem warning(String subject) {
        List<String> lacking = Stream.of(
                        givenFeeds() == 0 ? Setting.SOURCES.toString() : "",
                        known.demand().isEmpty() ? Setting.DEMAND.toString() : "")
                .filter(option -> !option.isEmpty())
                .toList();
        String advice = lacking.isEmpty() ? "" : " Give " + String.join(" and ", lacking) + " to do better.";
        return Problem.warning(
                "estimated",
                subject + " estimated from the layout of the mains, with "
                        + (givenFeeds() == 0
                                ? Figures.count(guessedFeeds(), "guessed feed")
                                : Figures.count(givenFeeds(), "source"))
                        + " and " + (known.demand().isEmpty() ? "an assumed " : "a ") + "demand of "
                        + Figures.significant(demand() / Si.LITRE, 3) + " L/s. Pressures are nominal."
                        + (disconnection().isPresent()
                                ? " The mains do not connect, so the flows mean little."
                                : advice));
    }

    @Override
    public List<String> assumptions() {
        return assumptions;
    }

    @Override
    public String model() {
        return request.option(TEXT).orElseThrow();
    }

    @Override
    public int parts() {
        return layout.parts().size();
    }

    @Override
    public Optional<String> disconnection() {
        DoubleSummaryStatistics tiny = layout.parts().stream()
                .mapToDouble(part -> Pipework.length(part.pieces()))
                .filter(length -> length < TINY_PART)
                .summaryStatistics();
        double share = tiny.getSum() / Pipework.length(layout.pipework().pieces());
        if (tiny.getCount() < MANY_PARTS || share <= 0.5) {
            return Optional.empty();
        }
        return Optional.of("The mains do not connect: " + (int) (100 * share) + "% of their length lies in "
                + Figures.count(tiny.getCount(), "separate part") + " of under "
                + Figures.significant(TINY_PART / 1000, 2)
                + " km, so the estimated flows, and all that rests on them, mean little. Check that the file holds the"
                + " whole network, and that its lines meet.");
    }

    @Override
    public int givenFeeds() {
        return (int) layout.notes().count(Notes.Kind.FEED);
    }

    @Override
    public int guessedFeeds() {
        return (int) layout.notes().count(Notes.Kind.GUESSED_FEED);
    }

    @Override
    public double demand() {
        return layout.demand().total();
    }

    @Override
    public Layer notes() {
        return layout.notes().layer(layout.mains(), layout.plane());
    }

    @Override
    public Layer mains() {
        Map<Piece, Row> byPiece = new HashMap<>();
        for (int part = 1; part <= parts(); part++) {
            for (Piece piece : layout.parts().get(part - 1).pieces()) {
                byPiece.put(piece, new Row(part, piece));
            }
        }
        List<Optional<Row>> rows = pieces.stream()
                .map(own -> own.stream()
                        .findFirst()
                        .map(layout.pipework().pieces()::get)
                        .map(byPiece::get))
                .toList();
        Bores bores = layout.bores();
        List<Field<Optional<Row>>> fields = Stream.<Field<Row>>of(
                        Field.whole("part", Row::part),
                        Field.text("size_from", row -> layout.isSizeAssumed(row.piece()) ? "neighbours" : "record"),
                        Field.number("bore_mm", row -> Math.rint(10 * bores.bore(row.piece()) / Si.MILLIMETRE) / 10),
                        Field.number(bores.usesHazenWilliams() ? "hw_c" : "ks_mm", row -> bores.roughness(row.piece())))
                .map(field -> field.<Optional<Row>>within(row -> row))
                .toList();
        return layout.mains()
                .layer("estimate_mains", rows, fields, Monitor.SILENT)
                .withStyle(partStyle());
    }

    @Override
    public Layer nodes() {
        List<Field<Integer>> fields = List.of(
                Field.text("node_id", ids::node),
                Field.number("demand", node -> layout.demand().at(node) / Si.LITRE),
                Field.number(
                        "elevation",
                        node -> layout.ground().isKnown() ? layout.ground().at(node) : Double.NaN));
        return layout.mains()
                .layer(
                        "estimate_nodes",
                        ids.junctions(),
                        Point.class,
                        node -> Shapes.FACTORY.createPoint(
                                layout.plane().fromMetres(layout.pipework().place(node))),
                        fields)
                .withStyle(LayerStyle.ranges("Mean demand", "demand", "L/s", List.of(0.01, 0.1, 1.0), NamedStyles.BLUES)
                        .withOther("Not known"));
    }

    /** The longest parts each have a colour, and the rest are grey. */
    private LayerStyle partStyle() {
        List<Integer> colours = List.of(0x2c7bb6, 0xf2b632, 0x1a9641, 0x7b3294, 0x252525, 0x74b9d8, 0x8c6d31);
        List<Integer> numbers = IntStream.rangeClosed(1, Math.min(parts(), colours.size()))
                .boxed()
                .toList();
        List<Symbol> symbols = numbers.stream()
                .map(part -> new Symbol("Part " + part, colours.get(part - 1), 0.4))
                .toList();
        return LayerStyle.categories("Connected parts", "part", numbers, symbols)
                .withOther("Smaller parts");
    }

    /** A main too short to be a pipe of its own shares the one that it lies on. */
    private void adoptFragments(double reach) {
        Mains mains = layout.mains();
        int[] fragments = IntStream.range(0, pieces.size())
                .filter(main -> pieces.get(main).isEmpty() && isUsable(mains, main))
                .toArray();
        if (fragments.length > 0) {
            LineIndex index = layout.pipework().index();
            for (int main : fragments) {
                Coordinate place = mains.geometry(main).orElseThrow().getCoordinate();
                index.nearest(layout.plane().toMetres(place), 2 * reach)
                        .ifPresent(foot -> pieces.get(main).add(foot.line()));
            }
        }
    }
}
