package org.clearmain.ui.look;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JTextField;
import org.clearmain.task.InputException;

/** A field of text that is read as a value, and says what is wrong with it in its own name. */
@SuppressWarnings("serial")
public final class Entry extends JTextField {
    public Entry(String name, String text) {
        super(text, 6);
        Controls.named(name, this);
    }

    /** Shown while it is empty. */
    public Entry hinting(String hint) {
        putClientProperty("JTextField.placeholderText", hint);
        return this;
    }

    public Entry explained(String tip) {
        setToolTipText(Words.tooltip(List.of(tip)));
        return this;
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
