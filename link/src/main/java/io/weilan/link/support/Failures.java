package io.weilan.link.support;

import java.util.concurrent.CompletionException;

/** Puts the failure of a future into words. */
public final class Failures {
    private Failures() {}

    public static String reason(Throwable problem) {
        Throwable wrapped = problem instanceof CompletionException ? problem.getCause() : null;
        Throwable cause = wrapped == null ? problem : wrapped;
        String message = cause.getMessage();
        return message == null ? cause.toString() : message;
    }
}
