package io.weilan.core;

import org.jspecify.annotations.Nullable;

/**
 * Input that Weilan refuses. The message names the place and the cause, and is fit to show to a user.
 *
 * <p>Making one allocates, so it is thrown on the load path, on any thread, and never on the flight path.
 */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The same refusal, with the place where it was found put in front. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
