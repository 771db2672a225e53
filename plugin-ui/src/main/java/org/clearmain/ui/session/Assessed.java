package org.clearmain.ui.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clearmain.gis.NetworkEstimate;
import org.clearmain.gis.Output;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.RiskMapper;
import org.clearmain.gis.Role;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.stretch.RiskStretch;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.Monitor;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** An assessment with its layers, and the settings that gave it. */
public record Assessed(RiskMap map, Settings settings, List<MapSheet> sheets, List<RiskStretch> stretches) {
    static Assessed of(Study study, Settings settings, Services services, Monitor monitor) {
        RiskMap map = services.get(RiskMapper.class).map(study, settings.resolve(study.pairing()), monitor);
        monitor.checkpoint("Drawing the map", 0);
        return new Assessed(
                map,
                settings,
                Stream.concat(
                                Stream.of(map.risk(), map.accumulation()),
                                study.estimate().map(NetworkEstimate::notes).stream())
                        .map(MapSheet::of)
                        .toList(),
                RiskStretch.ranked(map).toList());
    }

    public Study study() {
        return map.study();
    }

    public Pairing pairing() {
        return study().pairing();
    }

    public RiskAssessment assessment() {
        return map.assessment();
    }

    /** As they were used: on the date shown, and with every edit. */
    public RiskOptions options() {
        return assessment().options();
    }

    /** With a record of whatever was chosen in the window. */
    public Output output() {
        Map<String, String> chosen = new LinkedHashMap<>();
        StudyRequest request = study().request();
        for (Role role : Role.values()) {
            request.column(role).ifPresent(column -> chosen.put("column " + role.code(), column));
            request.unit(role).ifPresent(unit -> chosen.put("unit " + role.code(), unit));
        }
        request.classes().forEach((spelling, material) -> chosen.put("material " + spelling, material.code()));
        request.hydraulics().options().forEach((name, value) -> chosen.put("hydraulics " + name, value));
        request.estimation().ifPresent(known -> {
            known.demand().ifPresent(mean -> chosen.put("demand", Figures.significant(mean / Si.LITRE, 6) + " L/s"));
            chosen.put("tolerance", Figures.significant(known.tolerance(), 6) + " m");
        });
        request.layer().ifPresent(layer -> chosen.put("layer", layer));
        options().walls().cleaned().ifPresent(date -> chosen.put("cleaned", date.toString()));
        for (int i = 0; i < settings.edits().size(); i++) {
            chosen.put("edit " + (i + 1), settings.edits().get(i).description());
        }
        return settings.recorded(map.output()).withOptions(chosen);
    }
}
