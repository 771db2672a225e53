package org.clearmain.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.clearmain.conditioning.ConditioningDesigner;
import org.clearmain.gis.EventMapper;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.gis.PlanMapper;
import org.clearmain.gis.RiskMapper;
import org.clearmain.gis.SavedStyles;
import org.clearmain.gis.Studies;
import org.clearmain.gis.Styles;
import org.clearmain.gis.impact.ImpactMapper;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.loggers.LogReader;
import org.clearmain.loggers.WorkFiles;
import org.clearmain.loggers.jobs.LogCalibrator;
import org.clearmain.outlook.Inspector;
import org.clearmain.transport.EventSimulator;
import org.clearmain.trunk.TrunkSimulator;
import org.clearmain.ui.Workspace;
import org.clearmain.ui.Workspaces;
import org.clearmain.ui.session.Services;
import org.clearmain.wall.WallLaws;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Makes workspaces, and closes them when the bundle stops. Each service is bound under its simple name, and starts when first used. */
@Component(
        service = Workspaces.class,
        reference = {
            @Reference(name = "Studies", service = Studies.class),
            @Reference(name = "RiskMapper", service = RiskMapper.class),
            @Reference(name = "EventSimulator", service = EventSimulator.class),
            @Reference(name = "EventMapper", service = EventMapper.class),
            @Reference(name = "PlanMapper", service = PlanMapper.class),
            @Reference(name = "ImpactMapper", service = ImpactMapper.class),
            @Reference(name = "PeoplePlanMapper", service = PeoplePlanMapper.class),
            @Reference(name = "GisFiles", service = GisFiles.class),
            @Reference(name = "ParameterFiles", service = ParameterFiles.class),
            @Reference(name = "Styles", service = Styles.class),
            @Reference(name = "SavedStyles", service = SavedStyles.class),
            @Reference(name = "HydraulicsService", service = HydraulicsService.class),
            @Reference(name = "Inspector", service = Inspector.class),
            @Reference(name = "WallLaws", service = WallLaws.class),
            @Reference(name = "TrunkSimulator", service = TrunkSimulator.class),
            @Reference(name = "ConditioningDesigner", service = ConditioningDesigner.class),
            @Reference(name = "LogCalibrator", service = LogCalibrator.class),
            @Reference(name = "LogReader", service = LogReader.class),
            @Reference(name = "WorkFiles", service = WorkFiles.class)
        })
public final class WorkspaceFactory implements Workspaces, Services {
    private final ComponentContext context;
    private final List<Workbench> workbenches = new CopyOnWriteArrayList<>();
    private final List<OwnWindow> windows = new CopyOnWriteArrayList<>();

    @Activate
    public WorkspaceFactory(ComponentContext context) {
        this.context = context;
    }

    @Deactivate
    void stop() {
        workbenches.forEach(Workbench::close);
        windows.forEach(OwnWindow::close);
    }

    @Override
    public Workspace create() {
        return workbench();
    }

    @Override
    public void show(boolean dark, Consumer<Workspace> start) {
        OwnWindow window = new OwnWindow();
        windows.add(window);
        try {
            window.show(dark, this::workbench, start);
        } finally {
            windows.remove(window);
        }
    }

    @Override
    public <T> T get(Class<T> type) {
        return type.cast(requireNonNull(context.locateService(type.getSimpleName()), type.getSimpleName()));
    }

    @Override
    public Optional<Path> sample() {
        return folder("clearmain.sample");
    }

    @Override
    public Optional<Path> manual() {
        return folder("clearmain.manual");
    }

    private Optional<Path> folder(String property) {
        return Optional.ofNullable(context.getBundleContext().getProperty(property))
                .map(Path::of);
    }

    private Workbench workbench() {
        Workbench workbench = new Workbench(this, workbenches::remove);
        workbenches.add(workbench);
        return workbench;
    }
}
