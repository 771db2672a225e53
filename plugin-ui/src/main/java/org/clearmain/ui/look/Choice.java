package org.clearmain.ui.look;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JComboBox;

/** A drop-down list that tells of the user's choices, and not of the program's. */
@SuppressWarnings("serial")
public final class Choice<T> extends JComboBox<T> {
    private boolean filling;

    public Choice(String name, List<T> items, Function<T, String> words) {
        Controls.named(name, this);
        setMaximumRowCount(16);

        DefaultListCellRenderer cell = new DefaultListCellRenderer();
        cell.putClientProperty(Controls.NO_HTML, true);
        setRenderer((list, item, index, selected, focused) -> {
            cell.getListCellRendererComponent(list, item == null ? " " : words.apply(item), index, selected, focused);
            cell.setIcon(item instanceof Pictured pictured ? pictured.picture() : null);
            return cell;
        });
        offer(items, items.stream().findFirst());
    }

    /** An item with a picture beside its words. */
    public interface Pictured {
        Icon picture();
    }

    /** A list of texts, in which the empty one is shown as other words. */
    public static Choice<String> ofTexts(String name, String blank, String... items) {
        return new Choice<>(name, List.of(items), text -> text.isEmpty() ? blank : text);
    }

    public void offer(List<T> items, Optional<T> chosen) {
        filling = true;
        if (!items.equals(
                IntStream.range(0, getItemCount()).mapToObj(this::getItemAt).toList())) {
            DefaultComboBoxModel<T> model = new DefaultComboBoxModel<>();
            model.addAll(items);
            setModel(model);
        }
        setSelectedIndex(chosen.map(items::indexOf).orElse(-1));
        setEnabled(!items.isEmpty());
        filling = false;
    }

    public Optional<T> chosen() {
        return Optional.ofNullable(getItemAt(getSelectedIndex()));
    }

    /** Tells of Enter while the list is shut. While it is open, Enter chooses. */
    void onEnter(Runnable action) {
        addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_ENTER && !isPopupVisible()) {
                    action.run();
                }
            }
        });
    }

    public Choice<T> onChoice(Consumer<T> action) {
        addActionListener(event -> chosen().filter(item -> !filling).ifPresent(action));
        return this;
    }
}
