package io.weilan.fence;

/**
 * Hears a {@link FenceMonitor}'s events. It is called on the control thread, from within {@code update}: it must not
 * block or throw, and what it allocates is garbage on the flight path.
 */
@FunctionalInterface
public interface FenceListener {
    FenceListener NONE = (fenceId, from, to, seconds) -> {};

    /**
     * The status against one fence changed. Neither status is ever {@code UNKNOWN}.
     *
     * @param fenceId a fence's id, {@link Verdict#KEEP_IN} or {@link Verdict#ROUTE}
     * @param seconds to the conflict; infinity for none
     */
    void onFenceEvent(String fenceId, Status from, Status to, double seconds);

    /** States can no longer be judged, or can be again. Not called while the first states can be. */
    default void onPositionKnown(boolean known) {}

    /** The advice changed, or a further breach began and calls for the same action again. */
    default void onAction(Action action) {}
}
