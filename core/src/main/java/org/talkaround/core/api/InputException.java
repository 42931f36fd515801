package org.talkaround.core.api;

/** Something that the user gave is wrong. The message names the place and the cause, and is shown as it is. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
