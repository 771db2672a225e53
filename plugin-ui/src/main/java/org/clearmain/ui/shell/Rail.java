package org.clearmain.ui.shell;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.page.Page;

/** The column of tools down the left, and the page of the one that is chosen. */
final class Rail {
    private final JPanel rail = new JPanel(new MigLayout("wrap, insets 6 4 6 4, gap 0 2", "[fill]"));
    private final CardLayout cards = new CardLayout();
    private final JPanel pages = new JPanel(cards);
    private final Map<String, JToggleButton> buttons = new LinkedHashMap<>();
    private final Consumer<Page> chosen;
    private String current = "";

    Rail(List<Page> all, Consumer<Page> chosen) {
        this.chosen = chosen;
        ButtonGroup group = new ButtonGroup();
        for (Page page : all) {
            JToggleButton button =
                    Controls.named(page.title() + " page", new JToggleButton(page.title(), page.glyph()));
            button.setVerticalTextPosition(SwingConstants.BOTTOM);
            button.setHorizontalTextPosition(SwingConstants.CENTER);
            button.setFont(Look.font(Font.PLAIN, 11));
            button.setIconTextGap(2);
            button.setMargin(new Insets(6, 2, 5, 2));
            button.putClientProperty("JButton.buttonType", "toolBarButton");
            button.addActionListener(event -> turnTo(page));
            group.add(button);
            rail.add(button);
            buttons.put(page.title(), button);
            pages.add(page.form().scrolling(), page.title());
        }
        rail.setBorder(new Rule(0, 0, 0, 1));
        pages.setBorder(new Rule(0, 0, 0, 1));
        pages.setPreferredSize(new Dimension(Look.px(320), 0));
        show(all.get(0).title());
    }

    JComponent view() {
        JPanel both = new JPanel(new BorderLayout());
        both.add(rail, BorderLayout.LINE_START);
        both.add(pages);
        return both;
    }

    List<String> titles() {
        return List.copyOf(buttons.keySet());
    }

    String current() {
        return current;
    }

    void show(String title) {
        requireNonNull(buttons.get(title)).doClick(0);
    }

    /** Moves the focus to the first control of the page. */
    void enter() {
        pages.transferFocus();
    }

    private void turnTo(Page page) {
        current = page.title();
        cards.show(pages, current);
        chosen.accept(page);
    }
}
