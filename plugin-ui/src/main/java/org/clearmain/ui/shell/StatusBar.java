package org.clearmain.ui.shell;

import java.awt.Insets;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.session.Jobs;

/** The last line of the workspace: what has happened, or what is happening and the button that stops it. */
final class StatusBar {
    /** Work that is over sooner than this would only make the bar flicker. */
    private static final int MILLISECONDS_BEFORE_SHOWING = 200;

    private final Jobs jobs;
    private final JPanel panel = new JPanel(
            new MigLayout("insets 0 10 0 6, fill, hidemode 3", "[grow, fill][]", "[" + Look.px(28) + "px!]"));
    private final JPanel busy = Controls.named("Work in progress", new JPanel(new MigLayout("insets 0, gap 10")));
    private final JLabel stage = Controls.label("");
    private final JProgressBar bar = new JProgressBar(0, 1000);
    private final Timer delay = new Timer(MILLISECONDS_BEFORE_SHOWING, event -> busy.setVisible(true));

    StatusBar(Jobs jobs) {
        this.jobs = jobs;
        JLabel news = Controls.named("Status", Controls.softLabel(""));
        JButton cancel = Controls.button("Cancel", jobs::cancel);
        cancel.setMargin(new Insets(0, 10, 0, 10));
        cancel.setToolTipText("Stop the work (Esc)");
        busy.add(stage, "wmax 420");
        busy.add(bar, "w 160!");
        busy.add(cancel);
        busy.setVisible(false);
        delay.setRepeats(false);
        panel.add(news, "wmin 0");
        panel.add(busy);
        panel.setBorder(new Rule(1, 0, 0, 0));
        jobs.news.onSet(news::setText);
        jobs.progress.watch(this::follow);
    }

    JComponent view() {
        return panel;
    }

    private void follow() {
        Optional<Jobs.Progress> progress = jobs.progress.get();
        bar.setIndeterminate(progress.filter(now -> now.fraction() == 0).isPresent());
        progress.ifPresentOrElse(
                now -> {
                    stage.setText(now.stage() + "…");
                    bar.setValue((int) (1000 * now.fraction()));
                    delay.start();
                },
                () -> {
                    delay.stop();
                    busy.setVisible(false);
                });
    }
}
