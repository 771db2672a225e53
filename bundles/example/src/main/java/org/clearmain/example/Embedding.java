package org.clearmain.example;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Locale;
import java.util.spi.ToolProvider;
import org.clearmain.gis.Layer;
import org.clearmain.gis.RiskMapper;
import org.clearmain.gis.Studies;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.Styles;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.LineString;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A host's own features in, and features and a style out, with no file between. */
@Component(property = "name=embedding")
public final class Embedding implements ToolProvider {
    private final Studies studies;
    private final RiskMapper mapper;
    private final Styles styles;

    @Activate
    public Embedding(@Reference Studies studies, @Reference RiskMapper mapper, @Reference Styles styles) {
        this.studies = studies;
        this.mapper = mapper;
        this.styles = styles;
    }

    @Override
    public String name() {
        return "embedding";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        StudyRequest request =
                StudyRequest.of(HydraulicsRequest.of("two-mains", "")).withPipes(mains());
        Study study = studies.prepare(request, Monitor.SILENT);
        RiskOptions options = RiskOptions.of(WallOptions.asOf(LocalDate.of(2026, 1, 1)));
        Layer risk = mapper.map(study, options, Monitor.SILENT).risk();

        out.println(CRS.toSRS(risk.features().getSchema().getCoordinateReferenceSystem()));
        out.println(styles.geoTools(risk).featureTypeStyles().get(0).rules().size() + " rules");
        try (SimpleFeatureIterator features = risk.features().features()) {
            while (features.hasNext()) {
                SimpleFeature main = features.next();
                out.printf(Locale.ROOT, "%s: %.4f Pa%n", main.getAttribute("pipe_id"), (Double)
                        main.getAttribute("tau_peak"));
            }
        }
        return 0;
    }

    /** Stands for whatever layer the host already has. */
    private static SimpleFeatureSource mains() {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("mains");
        builder.srs("EPSG:27700").add("geom", LineString.class);
        builder.add("asset_id", String.class);
        builder.add("material", String.class);
        SimpleFeatureType type = builder.buildFeatureType();
        return DataUtilities.source(
                DataUtilities.createFeature(type, "1=LINESTRING (435000 387000, 435400 387000)|A|Cast iron"),
                DataUtilities.createFeature(type, "2=LINESTRING (435400 387000, 435400 387250)|B|MDPE"));
    }
}
