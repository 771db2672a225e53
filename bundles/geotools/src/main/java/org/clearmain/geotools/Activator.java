package org.clearmain.geotools;

import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.AbstractAuthorityFactory;
import org.geotools.referencing.factory.DeferredAuthorityFactory;
import org.geotools.util.WeakCollectionCleaner;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Closes the EPSG database and ends GeoTools' threads when the bundle stops. It runs only if GeoTools was used. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {}

    @Override
    public void stop(BundleContext context) throws FactoryException {
        for (Object factory : ReferencingFactoryFinder.getCRSAuthorityFactories(null)) {
            if (factory instanceof AbstractAuthorityFactory authority) {
                authority.dispose();
            }
        }
        DeferredAuthorityFactory.exit();
        WeakCollectionCleaner.DEFAULT.exit();
    }
}
