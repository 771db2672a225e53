package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.UIManager;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/** The window's bundle costs nothing where it is not wanted, and leaves a host as it found it. */
class GuestIT {
    @Test
    void withNoDisplayTheCommandSaysSo() {
        ProcessBuilder command = Cli.process("ui");
        command.environment().put("CLEARMAIN_OPTS", "-Djava.awt.headless=true");
        Finished run = Finished.run(command);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("no display").doesNotContain("Exception");
    }

    @Test
    void otherCommandsLoadNoSwing() {
        ProcessBuilder command = Cli.process("check", "--pipes", Cli.SAMPLE.resolve("pipes.shp"));
        command.environment().put("CLEARMAIN_OPTS", "-verbose:class");
        // GeoTools names a few of Swing's listener and tree interfaces, which bring nothing else with them.
        assertThat(Finished.run(command).out().lines())
                .anyMatch(line -> line.contains(" org.clearmain.cli.CheckCommand "))
                .noneMatch(line -> line.matches(
                        ".* (javax\\.swing\\.(?!event\\.|tree\\.)|com\\.formdev|org\\.clearmain\\.ui\\.\\w+\\.).*"));
    }

    @Test
    void anEmbeddedWorkspaceKeepsTheHostsLookAndStopsItsWorkWithTheBundle() throws Exception {
        Driver.requireDisplay();
        Object look = UIManager.getLookAndFeel();
        try (Host host = new Host(Cli.HOME, new PrintWriter(System.err, true))) {
            ServiceReference<?> reference =
                    host.context().getAllServiceReferences("org.clearmain.ui.Workspaces", null)[0];
            Bundle bundle = reference.getBundle();
            Object workspaces = host.context().getService(reference);
            JFrame frame = Driver.ask(() -> {
                Object workspace = bundle.loadClass("org.clearmain.ui.Workspaces")
                        .getMethod("create")
                        .invoke(workspaces);
                JFrame own = new JFrame();
                own.add((JComponent) bundle.loadClass("org.clearmain.ui.Workspace")
                        .getMethod("panel")
                        .invoke(workspace));
                own.setSize(1200, 700);
                own.setVisible(true);
                return own;
            });
            try {
                JButton sample = Driver.find(JButton.class, "Try the sample town");
                Driver.act(sample::doClick);
                assertThat(Driver.workers()).isNotEmpty();
                bundle.stop();
                assertThat(Driver.workers()).isEmpty();
                assertThat(UIManager.getLookAndFeel()).isSameAs(look);
                assertThat(UIManager.get("ClassLoader")).isNull();
            } finally {
                Driver.act(frame::dispose);
            }
        }
    }
}
