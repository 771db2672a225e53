package org.clearmain.gis.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Study;
import org.clearmain.hydraulics.Link;
import org.clearmain.transport.Playback;
import org.locationtech.jts.geom.LineString;

/**
 * A playback as a time-stamped layer. A feature for every link in every frame would run to millions, so clear water is
 * left out, and frames in which a link stays in one class are one feature.
 */
final class Plume {
    /** Water is left out below this share of the lowest break. */
    private static final double CLEAR = 0.2;

    /** From one time to another in seconds, a link's water stayed in one class, and reached so many NTU. */
    private record Spell(int link, double start, double end, double peak) {}

    private final Study study;
    private final Playback playback;
    private final Instant midnight;
    private final LayerStyle style;

    /** Times count from midnight on a date, and are written as UTC so that no zone shifts them. */
    Plume(Study study, Playback playback, LocalDate date, List<Double> breaks) {
        this.study = study;
        this.playback = playback;
        midnight = date.atStartOfDay(ZoneOffset.UTC).toInstant();
        style = LayerStyle.ranges("Turbidity of the water", "ntu", "NTU", breaks, LayerStyle.DEPOSIT)
                .withTime("t_start", "t_end");
    }

    Layer layer() {
        List<Link> links = study.pairing().hydraulics().network().links();
        Iterable<Spell> spells = () -> IntStream.range(0, links.size())
                .boxed()
                .flatMap(link -> spells(link).stream())
                .iterator();
        List<Field<Spell>> fields = List.of(
                Field.text("link_id", spell -> links.get(spell.link()).id()),
                Field.time("t_start", spell -> instant(spell.start())),
                Field.time("t_end", spell -> instant(spell.end())),
                Field.number("ntu", Spell::peak));
        return study.inventory()
                .layer(
                        "event_plume",
                        spells,
                        LineString.class,
                        spell -> path(spell.link()).orElse(null),
                        fields)
                .withStyle(style);
    }

    /** A frame stands until the next, and the last for as long as the one before it. */
    private List<Spell> spells(int link) {
        double[] times = playback.times();
        double[] ntu = playback.ofLink(link);
        List<Spell> spells = new ArrayList<>();
        int first = 0;
        double peak = 0;
        for (int frame = 0; frame < ntu.length; frame++) {
            peak = Math.max(peak, ntu[frame]);
            boolean last = frame + 1 == ntu.length;
            if (last || classOf(ntu[frame + 1]) != classOf(ntu[frame])) {
                if (classOf(peak) >= 0) {
                    spells.add(new Spell(
                            link, times[first], last ? 2 * times[frame] - times[frame - 1] : times[frame + 1], peak));
                }
                first = frame + 1;
                peak = 0;
            }
        }
        return spells;
    }

    private int classOf(double ntu) {
        return ntu < CLEAR * style.breaks().get(0) ? -1 : style.classOf(ntu);
    }

    /** Where the model has no coordinates, a link takes the line of its main. */
    private Optional<LineString> path(int link) {
        return study.path(link)
                .or(() -> study.pairing().ofLink(link).stream()
                        .flatMap(pair -> study.inventory().geometry(pair.pipe()).stream())
                        .filter(shape -> !shape.isEmpty() && shape.getGeometryN(0) instanceof LineString)
                        .map(shape -> (LineString) shape.getGeometryN(0))
                        .findFirst());
    }

    private Instant instant(double seconds) {
        return midnight.plusMillis(Math.round(seconds * 1000));
    }
}
