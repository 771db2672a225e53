package org.clearmain.ui.look;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JTextField;
import org.clearmain.task.InputException;
import org.clearmain.wording.DisplayUnits;

/** A field of text that is read as a value, and says what is wrong with it in its own name. */
@SuppressWarnings("serial")
public final class Entry extends JTextField {
    private final String usual;
    private String hint = "";
    private String tip = "";
    private DisplayUnits units = DisplayUnits.METRIC;

    public Entry(String name, String text) {
        super(text, 6);
        usual = text;
        Controls.named(name, this);
    }

    /** Shown while it is empty. */
    public Entry hinting(String words) {
        hint = words;
        putClientProperty("JTextField.placeholderText", units.reword(hint));
        return this;
    }

    public Entry explained(String words) {
        tip = words;
        setToolTipText(tip.isEmpty() ? null : Words.tooltip(List.of(units.reword(tip))));
        return this;
    }

    /** Puts its usual text, its hint and its explanation into other units. What the user typed carries its own. */
    public void showIn(DisplayUnits other) {
        if (!usual.isEmpty() && getText().equals(units.reword(usual))) {
            setText(other.reword(usual));
        }
        units = other;
        hinting(hint).explained(tip);
    }

    /** Its value. It is an {@link InputException} if there is none, or the reader refuses it. */
    public <T> T read(Function<String, T> reader) {
        return readIfGiven(reader).orElseThrow(() -> refusal(" is empty. Fill it in."));
    }

    /** As {@link #read}, but it may be left empty. */
    public <T> Optional<T> readIfGiven(Function<String, T> reader) {
        putClientProperty("JComponent.outline", null);
        try {
            return Optional.of(getText().strip())
                    .filter(text -> !text.isEmpty())
                    .map(reader);
        } catch (InputException e) {
            throw refusal(": " + e.getMessage());
        }
    }

    private InputException refusal(String reason) {
        putClientProperty("JComponent.outline", "error");
        requestFocusInWindow();
        return new InputException(getName() + reason);
    }
}
