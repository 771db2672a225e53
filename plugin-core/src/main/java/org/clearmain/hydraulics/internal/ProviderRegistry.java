package org.clearmain.hydraulics.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps track of providers as their bundles come and go. */
@Component
public final class ProviderRegistry implements HydraulicsService {
    private final List<HydraulicsProvider> providers = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addProvider(HydraulicsProvider provider) {
        providers.add(provider);
    }

    public void removeProvider(HydraulicsProvider provider) {
        providers.remove(provider);
    }

    @Override
    public Set<String> kinds() {
        return providers.stream().map(HydraulicsProvider::kind).collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
        HydraulicsProvider provider = provider(request.kind());
        return naming(request.kind(), () -> provider.cycle(request, monitor));
    }

    private HydraulicsProvider provider(String kind) {
        List<HydraulicsProvider> matching = providers.stream()
                .filter(provider -> provider.kind().equals(kind))
                .toList();
        if (matching.size() > 1) {
            throw new InputException("More than one hydraulics provider is called '" + kind + "'. Stop all but one.");
        }
        if (matching.isEmpty()) {
            Set<String> kinds = kinds();
            throw new InputException(
                    "No hydraulics provider called '" + kind + "' is running. Install and start its bundle"
                            + (kinds.isEmpty() ? "." : ", or use one of: " + String.join(", ", kinds) + "."));
        }
        return matching.get(0);
    }

    /** A provider's own fault is reported under its name, so that the user knows whom to tell. */
    private static <T> T naming(String kind, Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IllegalStateException("The hydraulics provider '" + kind + "' failed: " + e, e);
        }
    }
}
