package org.clearmain.gis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.asset.Valve;
import org.clearmain.gis.Study;
import org.clearmain.gis.store.Shapes;
import org.clearmain.gis.stretch.MainNames;
import org.clearmain.hydraulics.Network;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.Work;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Says where on the ground a job's hydrant and valves are. */
final class JobPlaces {
    private final Study study;
    private final Network network;
    private final MainNames names;
    private final Map<String, List<Point>> hydrants;

    /** Takes the hydrants' own positions, where they are known, each with its ID. */
    JobPlaces(Study study, List<Map.Entry<String, Point>> hydrants) {
        this.study = study;
        names = new MainNames(study);
        network = study.pairing().hydraulics().network();
        this.hydrants = hydrants.stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** At its junction, or pipe by pipe halfway along its main. */
    Optional<Point> of(Job job) {
        if (job.node().isPresent()) {
            return study.position(job.node().getAsInt());
        }
        return mainsOf(job)
                .boxed()
                .flatMap(main -> study.inventory().geometry(main).stream())
                .filter(line -> line instanceof Lineal && !line.isEmpty())
                .map(line -> Shapes.FACTORY.createPoint(
                        new CoordinateXY(new LengthIndexedLine(line).extractPoint(line.getLength() / 2))))
                .findFirst();
    }

    /** Where hydrants share an ID, it is the one by the job's junction. */
    Optional<Point> hydrantOf(Job job) {
        return of(job).map(place -> job.node().isPresent() ? hydrantBy(place, job.site()) : place);
    }

    Optional<Point> of(Briefing.Sampling sampling) {
        return study.position(sampling.node())
                .map(junction -> sampling.atHydrant() ? hydrantBy(junction, sampling.site()) : junction);
    }

    private Point hydrantBy(Point junction, String id) {
        return hydrants.getOrDefault(id, List.of()).stream()
                .min(Comparator.comparingDouble(junction::distance))
                .orElse(junction);
    }

    /** A valve of the model's own is at the start of its link. */
    Optional<Point> of(Work.Shut shut) {
        int link = network.findLink(shut.link()).orElseThrow();
        return study.valves().stream()
                .filter(valve -> valve.link() == link && valve.id().equals(shut.valve()))
                .map(Valve::position)
                .findFirst()
                .or(() -> study.position(network.links().get(link).from()));
    }

    /** That of the nearest main that has one, among those at its junction; empty if none has. */
    String streetOf(Job job) {
        return nearestStreet(
                job.node().isPresent() ? names.mainsAt(job.node().getAsInt()) : mainsOf(job), hydrantOf(job));
    }

    String streetOf(Briefing.Sampling sampling) {
        return nearestStreet(names.mainsAt(sampling.node()), of(sampling));
    }

    private String nearestStreet(IntStream mains, Optional<Point> hydrant) {
        ToDoubleFunction<Integer> distance = main -> study.inventory()
                .geometry(main)
                .flatMap(line -> hydrant.map(line::distance))
                .orElse(0.0);
        return names.firstStreet(
                mains.boxed().sorted(Comparator.comparingDouble(distance)).mapToInt(main -> main));
    }

    String streetOf(Work.Shut shut) {
        return names.firstStreet(names.mainsAlong(network.findLink(shut.link()).orElseThrow()));
    }

    private IntStream mainsOf(Job job) {
        List<Pipe> pipes = study.inventory().pipes();
        return IntStream.range(0, pipes.size())
                .filter(main -> pipes.get(main).key().equals(job.work().id()));
    }
}
