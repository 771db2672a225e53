package org.clearmain.ui.map;

import java.awt.Cursor;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import javax.swing.SwingUtilities;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Look;

/** Pans and zooms a map by mouse and by keyboard. */
final class Navigation extends MouseAdapter implements FocusListener {
    private static final double WHEEL_STEP = 1.25;

    /** A hand shakes by this many pixels in a click. */
    private static final int SLACK = 4;

    private final MapView map;
    private Point2D last = new Point2D.Double();
    private boolean dragging;

    Navigation(MapView map) {
        this.map = map;
    }

    void install() {
        map.addMouseListener(this);
        map.addFocusListener(this);
        map.addMouseMotionListener(this);
        map.addMouseWheelListener(this);
        int step = Look.px(80);
        Controls.onKey(map, "LEFT", () -> map.move(view -> view.panned(step, 0)));
        Controls.onKey(map, "RIGHT", () -> map.move(view -> view.panned(-step, 0)));
        Controls.onKey(map, "UP", () -> map.move(view -> view.panned(0, step)));
        Controls.onKey(map, "DOWN", () -> map.move(view -> view.panned(0, -step)));
        Controls.onKey(map, "typed +", () -> map.zoom(2));
        Controls.onKey(map, "typed =", () -> map.zoom(2));
        Controls.onKey(map, "typed -", () -> map.zoom(0.5));
        Controls.onKey(map, "HOME", map::showAll);
        Controls.onKey(map, "ENTER", () -> map.enter(step));
    }

    @Override
    public void focusGained(FocusEvent event) {
        map.setByKeyboard(
                event.getCause() != FocusEvent.Cause.MOUSE_EVENT && event.getCause() != FocusEvent.Cause.ACTIVATION);
    }

    @Override
    public void focusLost(FocusEvent event) {
        map.setByKeyboard(false);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        map.requestFocusInWindow(FocusEvent.Cause.MOUSE_EVENT);
        map.setByKeyboard(false);
        last = event.getPoint();
        dragging = false;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        dragging |= last.distance(event.getPoint()) > SLACK;
        if (dragging) {
            map.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
            map.move(view -> view.panned(event.getX() - last.getX(), event.getY() - last.getY()));
            last = event.getPoint();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        map.setCursor(Cursor.getDefaultCursor());
        if (!dragging && SwingUtilities.isLeftMouseButton(event)) {
            map.pick(event.getX(), event.getY(), Look.px(MapView.REACH));
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        map.move(view ->
                view.zoomed(Math.pow(WHEEL_STEP, -event.getPreciseWheelRotation()), event.getX(), event.getY()));
    }
}
