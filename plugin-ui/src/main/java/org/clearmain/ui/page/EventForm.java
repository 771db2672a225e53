package org.clearmain.ui.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.gis.Study;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.InputException;
import org.clearmain.transport.Scenario;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;
import org.clearmain.units.ClockTime;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;

/** The part of the Event page that says what happens, where and when. */
final class EventForm {
    private static final String BURST = "Burst";
    private static final String DRAW = "Hydrant draw";
    private static final String SHUT = "Main shut";

    final Entry node = new Entry("At node", "").hinting("Click the map");

    private final Session session;
    private final Form form = new Form();
    private final Choice<String> kind = Choice.ofTexts("What happens", "", BURST, DRAW, SHUT);
    private final Entry main = new Entry("Main to shut", "")
            .hinting("Click the map")
            .explained("Its ID, or that of a pipe, pump or valve in the model");
    private final Entry hole = new Entry("Hole diameter", "50 mm");
    private final Entry flow = new Entry("Flow drawn", "10 L/s");
    private final Entry start =
            new Entry("Starts at", "07:00").explained("Hours from the model's start, whatever its start clock time");
    private final Entry lasts = new Entry("Lasts", "2 h");
    private final Entry until =
            new Entry("Follow until", "24:00").explained("Hours from the model's start, so 48:00 is two days");

    /** @param kindChosen is told when another kind of event is chosen */
    EventForm(Desk desk, Runnable kindChosen) {
        session = desk.session();
        desk.inUnits(hole, flow);
        Form atNode = new Form().row(node);
        Form burst = new Form().row(hole);
        Form draw = new Form().row(flow);
        Form closure = new Form().row(main);
        Runnable fit = () -> {
            atNode.setVisible(!isClosure());
            burst.setVisible(kind().equals(BURST));
            draw.setVisible(kind().equals(DRAW));
            closure.setVisible(isClosure());
        };
        fit.run();
        kind.onChoice(chosen -> {
            fit.run();
            kindChosen.run();
        });
        form.row(kind)
                .wide(atNode)
                .wide(closure)
                .wide(burst)
                .wide(draw)
                .row(start)
                .row(lasts)
                .row(until);
        session.pipe.onSet(row -> session.layers
                .mains
                .get()
                .ifPresent(mains -> main.setText(mains.sheet().text(row, Sheet.PIPE_ID))));
    }

    Form view() {
        return form;
    }

    String kind() {
        return kind.chosen().orElseThrow();
    }

    boolean isClosure() {
        return kind().equals(SHUT);
    }

    /** @throws InputException naming the field that is wrong */
    Scenario read(Study study) {
        Scenario day = until.read(
                text -> Scenario.on(study.pairing().hydraulics().network()).withDuration(ClockTime.parse(text)));
        double from = start.read(ClockTime::parse);
        double seconds = lasts.read(Quantity.DURATION::parse);
        if (from >= day.duration()) {
            throw new InputException(
                    "The event starts after it has stopped being followed. Make Follow until later than "
                            + Figures.clock(from) + ".");
        }
        if (isClosure()) {
            return main.read(id -> {
                Scenario shut = day;
                for (String link : linksOf(study.pairing(), id)) {
                    shut = shut.withClosure(link, from, seconds);
                }
                return shut;
            });
        }
        String at = day.network().nodes().get(node.read(day::node)).id();
        return kind().equals(BURST)
                ? day.withBurst(at, hole.read(Quantity.LENGTH::parse), from, seconds)
                : day.withDraw(at, flow.read(Quantity.FLOW::parse), from, seconds);
    }

    /** What was just read, with a main under the ID that the user gave, however many links the model has for it. */
    String describe(Scenario read) {
        Intervention first = read.interventions().get(0);
        return first instanceof Intervention.Closure closure
                ? read.describe(first)
                        .replace(
                                "of "
                                        + read.network()
                                                .links()
                                                .get(closure.link())
                                                .id(),
                                "of " + main.getText().strip())
                : read.describe(first);
    }

    /** Of mains that share an ID, the selected one is meant. An ID that is no main's is taken for a link's. */
    private List<String> linksOf(Pairing pairing, String id) {
        Optional<Integer> found = IntStream.concat(
                        session.pipe.get().stream().mapToInt(Integer::intValue),
                        IntStream.range(0, pairing.pipes().size()))
                .filter(row -> pairing.pipes().get(row).id().equals(id))
                .boxed()
                .findFirst();
        if (found.isEmpty()) {
            return List.of(id);
        }
        if (pairing.ofPipe(found.get()).isEmpty()) {
            throw new InputException("Main '" + id + "' is not in the model, so it cannot be shut there.");
        }
        return pairing.ofPipe(found.get()).stream()
                .map(pair -> pairing.link(pair).id())
                .distinct()
                .toList();
    }
}
