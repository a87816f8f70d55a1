package io.weilan.link.autotest;

import io.weilan.codec.mht2011.CommandReply;
import io.weilan.core.Route;

/**
 * Hears from the test cloud, on the events thread; it may allocate and block. A command that is not implemented is
 * refused, so the cloud is never told of something that did not happen.
 */
public interface TestListener {
    /**
     * The route has passed its checks. Take off, and call {@link CommandReply#done}: the reports then begin, and the
     * route's protection area is a keep-in.
     */
    default void onTakeOff(String orderNo, Route route, CommandReply reply) {
        reply.refuse("this aircraft does not take off on command");
    }

    /** The cloud's answer to our reply to its take-off command. */
    default void onTakeOffStatus(String orderNo, boolean accepted, String message) {}

    /** The draft names one type, {@code freeze}; any other is passed on as it came. */
    default void onFault(String type, CommandReply reply) {
        reply.refuse("this aircraft does not simulate faults");
    }

    /** The cloud ends the flight. The reports go on until the aircraft is down. */
    default void onTermination(CommandReply reply) {
        reply.refuse("this aircraft does not end a flight on command");
    }

    /** The cloud's answer to the notice that the flight is over; not accepted if it never gave one. */
    default void onFlightOver(String orderNo, boolean accepted, String message) {}

    /** A flight's file was taken by the server, or will not be tried again. */
    default void onUpload(String orderNo, boolean uploaded, String message) {}
}
