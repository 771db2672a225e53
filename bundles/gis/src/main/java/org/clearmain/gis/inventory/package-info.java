/**
 * Turns the user's features into pipes: which column means what, in which unit and spelling. They are held in memory, by
 * column, because guessing, joining and ranking each need all of them.
 */
@NullMarked
package org.clearmain.gis.inventory;

import org.jspecify.annotations.NullMarked;
