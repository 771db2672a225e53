package org.clearmain.wall.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.clearmain.task.InputException;
import org.clearmain.wall.WallLaw;
import org.clearmain.wall.WallLaws;
import org.clearmain.wall.WallModel;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps track of wall laws as their bundles come and go. */
@Component
public final class LawRegistry implements WallLaws {
    private final List<WallLaw> laws = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addLaw(WallLaw law) {
        laws.add(law);
    }

    public void removeLaw(WallLaw law) {
        laws.remove(law);
    }

    @Override
    public Set<String> names() {
        return laws.stream().map(WallLaw::name).collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public WallModel named(String name) {
        List<WallLaw> matching =
                laws.stream().filter(law -> law.name().equalsIgnoreCase(name)).toList();
        if (matching.size() > 1) {
            throw new InputException("More than one wall law is called '" + name + "'. Stop all but one.");
        }
        if (matching.isEmpty()) {
            throw new InputException("No wall law called '" + name + "' is running. Install and start its bundle"
                    + (laws.isEmpty() ? "." : ", or use one of: " + String.join(", ", names()) + "."));
        }
        return WallModel.of(matching.get(0));
    }
}
