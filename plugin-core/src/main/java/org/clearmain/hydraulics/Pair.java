package org.clearmain.hydraulics;

/**
 * Says that a main runs along a link.
 *
 * @param pipe index in the inventory
 * @param link index in the network
 * @param method how that is known, such as {@link #BY_ID}
 * @param quality how well they match, from 0 to 1
 */
public record Pair(int pipe, int link, String method, double quality) {
    public static final String BY_ID = "id";
    public static final String BY_TABLE = "table";
    public static final String BY_POSITION = "position";
}
