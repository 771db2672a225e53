package org.clearmain.ui.shell;

import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.session.Jobs;

/** Builds menus whose items share one way of showing errors. */
record Menus(Jobs jobs) {
    /** The letter after an ampersand is the mnemonic. */
    static JMenu menu(String text) {
        JMenu menu = titled(new JMenu(), text);
        menu.setName(menu.getText() + " menu");
        return menu;
    }

    /** Takes a key as {@link KeyStroke#getKeyStroke(String)} does, with "menu" for Ctrl or Command, or none. */
    JMenuItem item(String text, String key, Runnable action) {
        return wired(new JMenuItem(), text, key, action);
    }

    /** For the user's own text, in which no sign means anything. */
    JMenuItem verbatim(String text, Runnable action) {
        JMenuItem item = Controls.named(text, item("", "", action));
        item.putClientProperty(Controls.NO_HTML, true);
        item.setText(text);
        return item;
    }

    <T extends JMenuItem> T wired(T item, String text, String key, Runnable action) {
        String modifier = System.getProperty("os.name", "").startsWith("Mac") ? "meta" : "ctrl";
        item.setAccelerator(KeyStroke.getKeyStroke(key.replace("menu", modifier)));
        item.addActionListener(event -> jobs.guarded(action).run());
        return titled(item, text);
    }

    private static <T extends JMenuItem> T titled(T item, String text) {
        item.setText(text.replace("&", ""));
        if (text.contains("&")) {
            item.setMnemonic(text.charAt(text.indexOf('&') + 1));
        }
        return Controls.named(item.getText(), item);
    }
}
