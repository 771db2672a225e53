package org.clearmain.hydraulics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.clearmain.asset.Pipe;

/** An inventory joined to its hydraulics. A main may span several links, and a link may carry several mains. */
public final class Pairing {
    private final List<Pipe> pipes;
    private final Hydraulics hydraulics;
    private final List<List<Pair>> byPipe;
    private final List<List<Pair>> byLink;
    private final BitSet repeats;

    /**
     * Takes pipes whose keys are unique, and pairs that each name a link that is a pipe, once. A main that is not in
     * service keeps none of its pairs.
     */
    public Pairing(List<Pipe> pipes, Hydraulics hydraulics, Collection<Pair> pairs) {
        this(pipes, hydraulics, pairs, new BitSet());
    }

    /** The same, where some links are {@linkplain #isRepeat repeats}. */
    public Pairing(List<Pipe> pipes, Hydraulics hydraulics, Collection<Pair> pairs, BitSet repeats) {
        this.repeats = (BitSet) repeats.clone();
        this.pipes = List.copyOf(pipes);
        this.hydraulics = hydraulics;
        Set<String> keys = new HashSet<>();
        for (Pipe pipe : pipes) {
            if (!keys.add(pipe.key())) {
                throw new IllegalArgumentException("Two pipes have the key " + pipe.key());
            }
        }
        List<Link> links = hydraulics.network().links();
        List<Pair> live = pairs.stream()
                .filter(pair -> this.pipes.get(pair.pipe()).isInService())
                .toList();
        byPipe = grouped(live, pipes.size(), Pair::pipe);
        byPipe.replaceAll(own -> checked(own, links));
        byLink = grouped(live, links.size(), Pair::link);
    }

    /** Joins each pipe to the link whose ID is the pipe's key or, failing that, its ID. */
    public static Pairing byId(List<Pipe> pipes, Hydraulics hydraulics) {
        Network network = hydraulics.network();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < pipes.size(); i++) {
            Pipe pipe = pipes.get(i);
            int link = network.findLink(pipe.key())
                    .orElseGet(() -> network.findLink(pipe.id()).orElse(-1));
            if (link >= 0 && network.links().get(link).isPipe()) {
                pairs.add(new Pair(i, link, Pair.BY_ID, 1));
            }
        }
        return new Pairing(pipes, hydraulics, pairs);
    }

    /** Takes the model's own pipes as the inventory. Their material is unknown. */
    public static Pairing ofModel(Hydraulics hydraulics) {
        List<Pipe> pipes = hydraulics.network().links().stream()
                .filter(Link::isPipe)
                .map(Pairing::asPipe)
                .toList();
        return byId(pipes, hydraulics);
    }

    public List<Pipe> pipes() {
        return pipes;
    }

    public Hydraulics hydraulics() {
        return hydraulics;
    }

    /** A main's pairs, in order of link ID; none if it has no hydraulics. */
    public List<Pair> ofPipe(int pipe) {
        return byPipe.get(pipe);
    }

    /** A link's pairs; none if no main runs along it. */
    public List<Pair> ofLink(int link) {
        return byLink.get(link);
    }

    /**
     * Whether a link only repeats a main that other links stand for, as where an estimate overlaps a model. It carries
     * water, but its wall, its bursts and its customers are counted on those.
     */
    public boolean isRepeat(int link) {
        return repeats.get(link);
    }

    public Link link(Pair pair) {
        return hydraulics.network().links().get(pair.link());
    }

    /** The share of the link that is this main's. Mains divide a link by their lengths, so no wall counts twice. */
    public double share(Pair pair) {
        List<Pair> sharing = ofLink(pair.link());
        if (sharing.size() == 1) {
            return 1;
        }
        double total = sharing.stream().mapToDouble(this::mainLength).sum();
        return total > 0 ? mainLength(pair) / total : 1.0 / sharing.size();
    }

    private double mainLength(Pair pair) {
        return pipes.get(pair.pipe()).length().orElse(0);
    }

    /** Nearly every group has one pair, so only the others get a list that can grow. */
    private static List<List<Pair>> grouped(Collection<Pair> pairs, int count, ToIntFunction<Pair> key) {
        List<List<Pair>> groups = new ArrayList<>(Collections.nCopies(count, List.of()));
        for (Pair pair : pairs) {
            int index = key.applyAsInt(pair);
            List<Pair> group = groups.get(index);
            if (group.isEmpty()) {
                groups.set(index, List.of(pair));
            } else if (group.size() == 1) {
                groups.set(index, new ArrayList<>(List.of(group.get(0), pair)));
            } else {
                group.add(pair);
            }
        }
        groups.replaceAll(List::copyOf);
        return groups;
    }

    /** One main's pairs, in order of link ID, so that no result depends on the order of the input. */
    private static List<Pair> checked(List<Pair> own, List<Link> links) {
        List<Pair> pairs = own.size() < 2
                ? own
                : own.stream()
                        .sorted(Comparator.comparing(
                                pair -> links.get(pair.link()).id()))
                        .toList();
        int previous = -1;
        for (Pair pair : pairs) {
            if (pair.link() == previous || !links.get(pair.link()).isPipe()) {
                throw new IllegalArgumentException(
                        "Link " + links.get(pair.link()).id() + " is paired twice with one main, or is not a pipe");
            }
            previous = pair.link();
        }
        return pairs;
    }

    private static Pipe asPipe(Link link) {
        Pipe.Builder pipe = Pipe.withId(link.id());
        if (link.length() > 0) {
            pipe.length(link.length());
        }
        if (link.bore() > 0) {
            pipe.diameter(link.bore());
        }
        return pipe.build();
    }
}
