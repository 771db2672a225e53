package org.clearmain.ui.map;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.clearmain.report.draw.Ground;
import org.clearmain.report.draw.Viewport;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.scenery.BaseMap;
import org.clearmain.ui.scenery.Landmark;
import org.clearmain.ui.scenery.Scenery;
import org.clearmain.ui.session.Fields;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The map of a session. The ground is drawn again only when it moves or changes, and the rest is painted over it. */
@SuppressWarnings("serial")
public final class MapView extends JPanel {
    /** How near a click must be, in pixels. */
    static final int REACH = 9;

    /** Limits of zoom, as multiples of the scale that shows everything. */
    private static final double FURTHEST = 0.1;

    private static final double NEAREST = 1e5;

    private final Session session;
    private final Scenery scenery;
    private final BaseMap baseMap;
    private Optional<Scene> scene = Optional.empty();
    private Optional<Legend> legend = Optional.empty();
    private Optional<Picker> picker = Optional.empty();
    private Optional<Runnable> onEnter = Optional.empty();
    private Optional<Search.Found> found = Optional.empty();
    private Envelope everything = new Envelope();

    /** What is in view until the user moves the map: at first only the assessed mains, as a model may cover one district. */
    private Envelope framed = new Envelope();

    private Ground ground = new Ground(Double.NaN, 1);

    /** Empty until the user moves the map, so that it fits whatever size the window has. */
    private Optional<Viewport> chosen = Optional.empty();

    private Optional<Drawn> drawn = Optional.empty();

    private boolean byKeyboard;

    /** @param fittings the kinds that can be seen in it */
    private record Drawn(Viewport view, boolean dark, double density, BufferedImage image, List<Landmark> fittings) {}

    public MapView(Session session) {
        super(new MigLayout("insets 10, fill", "[right]", "[top]"));
        this.session = session;
        scenery = new Scenery(session);
        baseMap = new BaseMap(session);
        Controls.named("Map", this);
        setFocusable(true);
        setToolTipText("");
        JPanel tools = new JPanel(new GridLayout(0, 1));
        tools.setBorder(new Rule(1, 1, 1, 1));
        tools.add(Controls.tool("Zoom in (+)", Glyph.PLUS, () -> zoom(2)));
        tools.add(Controls.tool("Zoom out (−)", Glyph.MINUS, () -> zoom(0.5)));
        tools.add(Controls.tool("Whole network (Home)", Glyph.WHOLE, this::showAll));
        add(tools);
        new Navigation(this).install();
        session.layers.shown.watch(this::compose);
        session.clock.watch(this::compose);
        session.units.watch(this::compose);
        scenery.watch(this::redraw);
        baseMap.shown.watch(this::redraw);
        session.pipe.watch(() -> mark(Optional.empty()));
        session.subject.watch(() -> mark(Optional.empty()));
        session.subject.watch(this::refit);
        session.focus.onSet(this::bringIntoView);
    }

    public Scenery scenery() {
        return scenery;
    }

    public BaseMap baseMap() {
        return baseMap;
    }

    /** Says what Enter does after a click, when there is no cross for it to pick at. */
    public void onEnter(Optional<Runnable> action) {
        onEnter = action;
    }

    /** Gives the map's clicks to a tool, or takes them back if that tool has them. */
    public void offer(Picker tool, boolean wanted) {
        picker = wanted ? Optional.of(tool) : picker.filter(other -> !other.equals(tool));
        repaint();
    }

    public void zoom(double factor) {
        move(view -> view.zoomed(factor, view.width() / 2.0, view.height() / 2.0));
    }

    public void showAll() {
        frame(everything);
    }

    /** The map as it is shown, with its legend, at twice the size. */
    public BufferedImage picture() {
        BufferedImage image = new BufferedImage(2 * getWidth(), 2 * getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(2, 2);
        setByKeyboard(false);
        paintComponent(canvas);
        canvas.dispose();
        return image;
    }

    void mark(Optional<Search.Found> place) {
        found = place;
        repaint();
    }

    void enter(int reach) {
        onEnter.filter(action -> !byKeyboard)
                .ifPresentOrElse(Runnable::run, () -> pick(getWidth() / 2, getHeight() / 2, reach));
    }

    void setByKeyboard(boolean keyboard) {
        byKeyboard = keyboard;
        repaint();
    }

    void move(UnaryOperator<Viewport> change) {
        Viewport moved = change.apply(view());
        double zoom = moved.scale() / fitting(everything).scale();
        boolean sameScale = moved.scale() == view().scale();
        if (sameScale || (moved.scale() > view().scale() ? zoom < NEAREST : zoom > FURTHEST)) {
            chosen = Optional.of(moved);
            repaint();
        }
    }

    void pick(int x, int y, int reach) {
        if (picker.isPresent()) {
            picker.get().places().nearest(view(), x, y, 3 * reach).ifPresent(picker.get()::pick);
        } else {
            session.pipe.set(session.layers.mains.get().flatMap(mains -> nearest(mains, x, y, reach)));
        }
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int reach = Look.px(REACH);
        return picker.flatMap(tool -> tool.places().nearest(view(), event.getX(), event.getY(), reach).stream()
                        .mapToObj(place -> List.of(tool.describe(place)))
                        .findFirst())
                .or(() -> fittingAt(event.getX(), event.getY()).map(List::of))
                .or(() -> Stream.of(
                                session.layers.shown.get().filter(shown -> !Timing.isAnimated(shown)),
                                session.layers.mains.get())
                        .flatMap(Optional::stream)
                        .flatMap(layer -> nearest(layer, event.getX(), event.getY(), reach)
                                .map(row -> Fields.summary(layer, row, session.units()))
                                .stream())
                        .findFirst())
                .map(Words::tooltip)
                .orElse(null);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D canvas = Look.smooth(graphics);
        if (scene.isEmpty() || everything.isNull()) {
            canvas.setColor(Look.paper());
            canvas.fillRect(0, 0, getWidth(), getHeight());
            String words = scene.isEmpty()
                    ? "Your mains will be shown here."
                    : "There is no map, because the mains have no coordinates.";
            int width = canvas.getFontMetrics(Look.font()).stringWidth(words);
            Legend.write(canvas, words, Look.font(), Look.soft(), (getWidth() - width) / 2, getHeight() / 2);
        } else {
            Viewport view = view();
            Drawn still = groundImage(scene.get(), view, canvas.getTransform().getScaleX());
            canvas.drawImage(still.image(), 0, 0, view.width(), view.height(), null);
            Marks marks = new Marks(canvas, view);
            found.ifPresent(marks::found);
            session.layers
                    .mains
                    .get()
                    .ifPresent(mains -> session.pipe
                            .get()
                            .ifPresent(pipe ->
                                    marks.selected(mains.sheet().outlines().path(pipe, view))));
            picker.ifPresent(tool -> marks.places(tool, !still.fittings().contains(Landmark.NODE)));
            legend.ifPresent(key -> key.paint(canvas, Timing.caption(session)));
            Footer footer = new Footer(canvas, view);
            footer.scale(ground, session.units());
            footer.key(still.fittings(), scenery.ownLayers());
            baseMap.shown.get().ifPresent(address -> footer.credit(address.attribution()));
            if (byKeyboard) {
                marks.sight();
            }
        }
        canvas.dispose();
    }

    private Optional<String> fittingAt(int x, int y) {
        return drawn.stream()
                .flatMap(last -> last.fittings().stream())
                .flatMap(kind -> scenery.of(kind).shapes().nearest(view(), x, y, Look.px(REACH / 2.0)).stream()
                        .mapToObj(each ->
                                kind.singular() + " " + scenery.of(kind).names().get(each)))
                .findFirst();
    }

    private void frame(Envelope place) {
        framed = place;
        chosen = Optional.empty();
        repaint();
    }

    private Viewport view() {
        return chosen.map(view -> view.resized(getWidth(), getHeight())).orElseGet(() -> fitting(framed));
    }

    private Viewport fitting(Envelope place) {
        // Clear of the legend.
        int legendWidth = Math.min(getWidth() / 4, Look.px(180));
        return Viewport.fitting(
                        place, ground.stretch(), Math.max(1, getWidth() - legendWidth), Math.max(1, getHeight()))
                .resized(Math.max(1, getWidth()), Math.max(1, getHeight()))
                .panned(legendWidth / 2.0, 0);
    }

    private Optional<Integer> nearest(MapSheet layer, int x, int y, int reach) {
        return layer.sheet().outlines().nearest(view(), x, y, reach).stream()
                .boxed()
                .findFirst();
    }

    private void compose() {
        Optional<MapSheet> shown = session.layers.shown.get();
        scene = shown.map(layer -> new Scene(
                session.layers
                        .mains
                        .get()
                        .filter(mains -> !session.layers.isOfMains(layer))
                        .map(mains -> mains.withStyle(MapSheet.PLAIN).drawing()),
                Timing.isAnimated(layer)
                        ? new Timing(layer).at(session.clock.get().orElse(0.0))
                        : layer.drawing()));
        legend = shown.map(layer -> new Legend(layer.drawing(), session.units()));
        redraw();
    }

    private void redraw() {
        drawn = Optional.empty();
        repaint();
    }

    /** The same ground read again stays where the user had it. */
    private void refit() {
        Envelope bounds = scene.map(Scene::bounds).orElseGet(Envelope::new);
        scene.ifPresent(now -> ground = now.layer().outlines().groundAt(bounds));
        if (chosen.isEmpty() || !bounds.equals(everything)) {
            everything = bounds;
            frame(scene.map(now -> now.under().orElse(now.layer()).bounds()).orElse(bounds));
        }
    }

    /** Shows a place with some of what is around it. */
    private void bringIntoView(Envelope place) {
        if (!place.isNull()) {
            int mains =
                    session.layers.mains.get().map(all -> all.sheet().size()).orElse(1);
            Envelope around = new Envelope(place);
            around.expandBy(
                    Math.max(0.3 * place.maxExtent(), 2 * everything.maxExtent() / Math.sqrt(Math.max(16, mains))));
            chosen = Optional.of(
                    Viewport.fitting(around, ground.stretch(), Math.max(1, getWidth()), Math.max(1, getHeight())));
            repaint();
        }
    }

    private Drawn groundImage(Scene now, Viewport view, double density) {
        Drawn fresh = drawn.filter(
                        last -> last.view().equals(view) && last.dark() == Look.isDark() && last.density() == density)
                .orElseGet(() -> {
                    int width = (int) Math.round(view.width() * density);
                    int height = (int) Math.round(view.height() * density);
                    BufferedImage image = drawn.map(Drawn::image)
                            .filter(last -> last.getWidth() == width && last.getHeight() == height)
                            .orElseGet(() -> new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB));
                    Graphics2D canvas = image.createGraphics();
                    canvas.scale(density, density);
                    List<Landmark> fittings = now.paint(canvas, view, scenery, baseMap);
                    canvas.dispose();
                    return new Drawn(view, Look.isDark(), density, image, fittings);
                });
        drawn = Optional.of(fresh);
        return fresh;
    }
}
