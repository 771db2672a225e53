package org.clearmain.gis.geopackage;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Fills an empty SQLite R-tree in bulk, by sort-tile-recursive packing (Leutenegger, Lopez and Edgington, 1997).
 * Inserting row by row costs more than writing the features. A node is a depth (in the root), a count and its cells,
 * big-endian; a cell is an ID and four floats.
 */
final class PackedRTree {
    private static final int CELL_BYTES = 24;
    private static final long ROOT = 1;

    private final List<Cell> features = new ArrayList<>();

    private record Cell(long id, float minX, float maxX, float minY, float maxY) {
        Cell union(Cell other, long parent) {
            return new Cell(
                    parent,
                    Math.min(minX, other.minX),
                    Math.max(maxX, other.maxX),
                    Math.min(minY, other.minY),
                    Math.max(maxY, other.maxY));
        }
    }

    void add(long id, Envelope box) {
        // Rounded outwards, so that no search misses the feature.
        features.add(new Cell(
                id,
                Math.nextDown((float) box.getMinX()),
                Math.nextUp((float) box.getMaxX()),
                Math.nextDown((float) box.getMinY()),
                Math.nextUp((float) box.getMaxY())));
    }

    void write(Sqlite sqlite, String name) throws SQLException {
        int nodeBytes = sqlite.query("SELECT length(data) FROM " + Sqlite.quoted(name + "_node"), row -> row.getInt(1))
                .get(0);
        int capacity = (nodeBytes - 4) / CELL_BYTES;
        long lastNode = ROOT;
        List<Cell> level = features;
        try (Inserts nodes = new Inserts(sqlite, name + "_node", 2)) {
            for (int depth = 0; !level.isEmpty(); depth++) {
                boolean isRoot = level.size() <= capacity;
                List<Cell> parents = new ArrayList<>();
                List<long[]> owners = new ArrayList<>(level.size());
                for (List<Cell> cells : tiles(level, capacity)) {
                    long id = isRoot ? ROOT : ++lastNode;
                    ByteBuffer node = ByteBuffer.allocate(nodeBytes)
                            .putShort((short) (isRoot ? depth : 0))
                            .putShort((short) cells.size());
                    Cell box = cells.get(0);
                    for (Cell cell : cells) {
                        node.putLong(cell.id)
                                .putFloat(cell.minX)
                                .putFloat(cell.maxX)
                                .putFloat(cell.minY)
                                .putFloat(cell.maxY);
                        box = box.union(cell, id);
                        owners.add(new long[] {cell.id, id});
                    }
                    nodes.add(id, node.array());
                    parents.add(box);
                }
                writeOwners(sqlite, name + (depth == 0 ? "_rowid" : "_parent"), owners);
                level = isRoot ? List.of() : parents;
            }
            nodes.flush();
        }
    }

    /** In order of ID, so that each row is appended to its table. */
    private static void writeOwners(Sqlite sqlite, String table, List<long[]> owners) throws SQLException {
        owners.sort(Comparator.comparingLong(owner -> owner[0]));
        try (Inserts rows = new Inserts(sqlite, table, 2)) {
            for (long[] owner : owners) {
                rows.add(owner[0], owner[1]);
            }
            rows.flush();
        }
    }

    private static List<List<Cell>> tiles(List<Cell> cells, int capacity) {
        int perStrip = capacity * (int) Math.ceil(Math.sqrt((double) cells.size() / capacity));
        cells.sort((a, b) -> Float.compare(a.minX + a.maxX, b.minX + b.maxX));
        for (int start = 0; start < cells.size(); start += perStrip) {
            cells.subList(start, Math.min(cells.size(), start + perStrip))
                    .sort((a, b) -> Float.compare(a.minY + a.maxY, b.minY + b.maxY));
        }
        return IntStream.iterate(0, start -> start < cells.size(), start -> start + capacity)
                .mapToObj(start -> cells.subList(start, Math.min(cells.size(), start + capacity)))
                .toList();
    }
}
