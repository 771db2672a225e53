package org.clearmain.task;

/** Input that cannot be used. The message is for the user: it names the file, the place, the cause and the mend. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
