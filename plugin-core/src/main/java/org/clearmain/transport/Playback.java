package org.clearmain.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Network;

/**
 * Keeps a simulation's frames, to play the plume and chart any node. Its memory is bounded: when it is full,
 * neighbouring frames are joined in pairs, and each value becomes the higher of the two, so that no peak is lost. It may
 * be read on one thread while it records on another.
 */
public final class Playback implements FrameObserver {
    /** Enough for a day of 5-minute frames of 25,000 pipes. */
    private static final long DEFAULT_BYTES = 64L << 20;

    private static final int FEWEST_FRAMES = 16;
    private static final int MOST_FRAMES = 20_000;

    private final int nodes;
    private final int links;
    private final double[] times;
    private final List<float[]> frames = new ArrayList<>();
    private int stride = 1;

    /** How many more reported frames the newest kept frame will take in. */
    private int room;

    public Playback(Network network) {
        this(network, DEFAULT_BYTES);
    }

    /** Keeps about so many bytes at most. */
    public Playback(Network network, long bytes) {
        nodes = network.nodes().size();
        links = network.links().size();
        long fitting = bytes / Float.BYTES / Math.max(1, nodes + links);
        times = new double[(int) Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, fitting)) / 2 * 2];
    }

    @Override
    public synchronized void observe(Frame frame) {
        if (room == 0) {
            if (frames.size() == times.length) {
                joinPairs();
            }
            frames.add(new float[nodes + links]);
            room = stride;
        }
        room--;
        times[frames.size() - 1] = frame.time();
        float[] values = frames.get(frames.size() - 1);
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(values[i], (float) (i < nodes ? frame.atNode(i) : frame.inLink(i - nodes)));
        }
    }

    public synchronized int frameCount() {
        return frames.size();
    }

    /** How many reported frames each kept frame stands for; 1 unless the run was too long to keep whole. */
    public synchronized int stride() {
        return stride;
    }

    /** Each frame's time in seconds from the start; for a joined frame, that of the last in it. */
    public synchronized double[] times() {
        return Arrays.copyOf(times, frames.size());
    }

    /** In NTU. */
    public synchronized double atNode(int frame, int node) {
        return frames.get(frame)[Objects.checkIndex(node, nodes)];
    }

    /** In NTU. */
    public synchronized double inLink(int frame, int link) {
        return frames.get(frame)[nodes + Objects.checkIndex(link, links)];
    }

    /** A node's turbidity in NTU at each of the {@link #times}. */
    public synchronized double[] ofNode(int node) {
        return IntStream.range(0, frames.size())
                .mapToDouble(frame -> atNode(frame, node))
                .toArray();
    }

    /** A link's turbidity in NTU at each of the {@link #times}. */
    public synchronized double[] ofLink(int link) {
        return IntStream.range(0, frames.size())
                .mapToDouble(frame -> inLink(frame, link))
                .toArray();
    }

    private void joinPairs() {
        int kept = frames.size() / 2;
        for (int pair = 0; pair < kept; pair++) {
            float[] joined = frames.get(2 * pair);
            float[] later = frames.get(2 * pair + 1);
            for (int i = 0; i < joined.length; i++) {
                joined[i] = Math.max(joined[i], later[i]);
            }
            frames.set(pair, joined);
            times[pair] = times[2 * pair + 1];
        }
        frames.subList(kept, frames.size()).clear();
        stride *= 2;
    }
}
