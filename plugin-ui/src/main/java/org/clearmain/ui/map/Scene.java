package org.clearmain.ui.map;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.report.draw.Backdrop;
import org.clearmain.report.draw.MapLayer;
import org.clearmain.report.draw.Outlines;
import org.clearmain.report.draw.Viewport;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.scenery.BaseMap;
import org.clearmain.ui.scenery.Landmark;
import org.clearmain.ui.scenery.LandmarkPainter;
import org.clearmain.ui.scenery.Scenery;
import org.clearmain.ui.session.MapSheet;
import org.locationtech.jts.geom.Envelope;

/**
 * What the map draws.
 *
 * @param under the mains in grey, beneath a layer of other things
 */
record Scene(Optional<MapLayer> under, MapLayer layer) {

    /** Paints the ground, without the legend, and gives the kinds of fitting that can be seen. */
    List<Landmark> paint(Graphics2D canvas, Viewport view, Scenery scenery, BaseMap baseMap) {
        canvas.setColor(Look.paper());
        canvas.fillRect(0, 0, view.width(), view.height());
        baseMap.paint(canvas, view);
        scenery.ownLayers()
                .forEach(own -> own.drawing()
                        .paint(canvas, view, own.drawing().weightIn(view) * Look.px(100) / 100, backdrop()));
        double weight = under.orElse(layer).weightIn(view) * Look.px(100) / 100;
        under.ifPresent(mains -> mains.paint(canvas, view, 1.2 * weight, backdrop()));
        // Grey is thin so as to stay behind the results, and would be lost where there are none.
        layer.paint(canvas, view, layer.style().equals(MapSheet.PLAIN) ? 2.5 * weight : weight, backdrop());
        Graphics2D smooth = Look.smooth(canvas);
        List<Landmark> fittings =
                new LandmarkPainter(smooth, view, under.orElse(layer).outlines()).paint(scenery);
        smooth.dispose();
        return fittings;
    }

    Envelope bounds() {
        Outlines outlines = under.orElse(layer).outlines();
        return outlines.bounds(IntStream.range(0, outlines.size()));
    }

    static Backdrop backdrop() {
        return Look.isDark() ? Backdrop.DARK : Backdrop.LIGHT;
    }
}
