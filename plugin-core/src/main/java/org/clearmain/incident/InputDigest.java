package org.clearmain.incident;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.clearmain.dating.NetworkWalls;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Link;
import org.clearmain.impact.Population;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.WallSet;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.WallProfile;

/** Names all that an incident's outcome depends on, so that kept work is used again only where it still holds. */
final class InputDigest {
    /** Raise this whenever an outcome would come out differently from the same input. */
    private static final int METHOD = 3;

    private final MessageDigest digest;
    private final ByteBuffer word = ByteBuffer.allocate(Float.BYTES);

    private InputDigest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Rates, times and sizes are left out: the first changes no outcome, and the others are in each incident's name. */
    static String of(PreparedNetwork network, WallSet walls, Population population, double limit, Question question) {
        InputDigest inputs = new InputDigest();
        inputs.add(METHOD, limit, question == Question.WHO ? 0 : 1);
        Hydraulics cycle = network.pairing().hydraulics();
        for (int i = 0; i < network.network().links().size(); i++) {
            Link link = network.network().links().get(i);
            inputs.add(link.from(), link.to(), link.length(), link.bore());
            for (int step = 0; step < cycle.stepCount(); step++) {
                inputs.add(cycle.flow(step, i));
            }
            for (NetworkWalls.Stretch stretch : network.dated().along(i)) {
                inputs.addWall(stretch, walls.profileOf(stretch));
            }
        }
        IntStream.range(0, network.network().nodes().size()).forEach(node -> inputs.add(population.at(node)));
        return HexFormat.of().formatHex(inputs.digest.digest(), 0, 16);
    }

    private void addWall(NetworkWalls.Stretch stretch, WallProfile profile) {
        Vcdm vcdm = stretch.wall().vcdm();
        add(
                stretch.share(),
                vcdm.alpha(),
                vcdm.betaE(),
                vcdm.betaR(),
                vcdm.tauMax(),
                stretch.wall().cycle().shear().peak());
        for (int band = 0; band < profile.bandCount(); band++) {
            add(profile.lower(band), profile.phi(band));
        }
    }

    /** In single precision, so that machines whose last digits differ nearly always agree. */
    private void add(double... values) {
        for (double value : values) {
            digest.update(word.putFloat(0, (float) value).array());
        }
    }
}
