package org.clearmain.ui.shell;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.KeyStroke;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Rule;

/** The map above its tabs. The tabs have a height at which charts can be read, until the user drags them to another. */
@SuppressWarnings("serial")
final class Divided extends JSplitPane {
    private int lastHeight;
    private int lastPlaced;
    private int draggedTo;

    Divided(JComponent map, JComponent tabs) {
        super(VERTICAL_SPLIT, true, map, tabs);
        map.setMinimumSize(new Dimension(0, Look.px(180)));
        tabs.setMinimumSize(new Dimension(0, Look.px(34)));
        tabs.setBorder(new Rule(1, 0, 0, 0));
        setBorder(BorderFactory.createEmptyBorder());
        // The View menu has this key.
        getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(KeyStroke.getKeyStroke("F6"), "none");
    }

    @Override
    public void doLayout() {
        boolean resized = getHeight() != lastHeight;
        if (resized && lastHeight > 0 && getDividerLocation() != lastPlaced) {
            draggedTo = lastHeight - getDividerLocation();
        }
        // A layout at a new size pays no heed to where the divider was put, so that comes after.
        super.doLayout();
        if (resized) {
            lastHeight = getHeight();
            int tabs = draggedTo > 0 ? draggedTo : Math.max(Look.px(224), lastHeight * 28 / 100);
            setDividerLocation(Math.max(Look.px(180), lastHeight - tabs));
            super.doLayout();
            lastPlaced = getDividerLocation();
        }
    }
}
