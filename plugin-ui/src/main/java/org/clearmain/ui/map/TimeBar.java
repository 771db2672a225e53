package org.clearmain.ui.map;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** The slider that moves the map through time: by months for the walls, and by minutes for a plume. */
final class TimeBar {
    private static final int MONTHS = 60;
    private static final int MINUTES_IN_A_FRAME = 5;

    private final Session session;
    private final JPanel panel = new JPanel(new MigLayout("insets 0, fill, gap 4", "[][grow, fill][]"));
    private final JSlider slider = Controls.named("Time", new JSlider(0, MONTHS, 0));
    private final JLabel reading = Controls.named("Time shown", Controls.heading("", 13));
    private final JButton play = Controls.tool("Play", Glyph.PLAY, this::toggle);
    private final Timer player = new Timer(140, event -> advance());
    private boolean animated;
    private boolean following;

    TimeBar(Session session) {
        this.session = session;
        panel.add(play);
        panel.add(slider, "wmin 40");
        panel.add(reading, "w " + Look.px(122) + "px!");
        slider.addChangeListener(event -> session.jobs.guarded(this::moved).run());
        session.layers.shown.watch(this::follow);
        session.settings.watch(this::follow);
        session.assessed.watch(this::follow);
        session.clock.watch(this::follow);
        session.jobs.error.onSet(error -> stop());
        follow();
    }

    JComponent view() {
        return panel;
    }

    void toggle() {
        if (player.isRunning()) {
            stop();
        } else if (slider.isEnabled()) {
            if (slider.getValue() == slider.getMaximum()) {
                slider.setValue(slider.getMinimum());
            }
            play.setIcon(Glyph.PAUSE);
            player.start();
        }
    }

    private void stop() {
        player.stop();
        play.setIcon(Glyph.PLAY);
    }

    /** Waits for each assessment, so that a city plays slowly and skips nothing. */
    private void advance() {
        if (slider.getValue() == slider.getMaximum() || !panel.isShowing()) {
            stop();
        } else if (animated || session.jobs.progress.get().isEmpty()) {
            slider.setValue(slider.getValue() + (animated ? MINUTES_IN_A_FRAME : 1));
        }
    }

    private void moved() {
        if (following) {
            return;
        }
        if (animated) {
            session.clock.set(slider.getValue() * Si.MINUTE);
            return;
        }
        LocalDate start = session.settings().options().walls().date();
        int days = (int) ChronoUnit.DAYS.between(start, start.plusMonths(slider.getValue()));
        if (days != session.settings().daysAhead()) {
            session.assess(session.settings().ahead(days));
        }
    }

    private void follow() {
        Optional<Timing> timing =
                session.layers.shown.get().filter(Timing::isAnimated).map(Timing::new);
        if (timing.isPresent() && session.clock.get().isEmpty()) {
            // A saved plume starts where there is first something to see.
            session.clock.set(timing.get().first());
        }
        Settings settings = session.settings();
        boolean ofWalls = !Timing.caption(session).isEmpty();
        if (animated != timing.isPresent() || !ofWalls) {
            stop();
        }
        animated = timing.isPresent();
        following = true;
        if (animated) {
            int now = (int) (session.clock.get().orElse(0.0) / Si.MINUTE);
            setRange(
                    (int) Math.min(now, timing.get().first() / Si.MINUTE),
                    (int) Math.max(now, timing.get().last() / Si.MINUTE - 1),
                    now);
            reading.setText("At " + Figures.clock(now * Si.MINUTE));
            slider.setToolTipText("Drag to follow the plume");
        } else {
            setRange(0, MONTHS, (int) Math.round(settings.daysAhead() * Si.DAY / Si.YEAR * 12));
            reading.setText("As of " + settings.date());
            slider.setToolTipText("Drag to watch material grow back over five years");
        }
        following = false;
        slider.setEnabled(ofWalls);
        panel.setVisible(ofWalls);
    }

    private void setRange(int least, int greatest, int value) {
        slider.getModel().setRangeProperties(value, 0, least, greatest, slider.getValueIsAdjusting());
    }
}
