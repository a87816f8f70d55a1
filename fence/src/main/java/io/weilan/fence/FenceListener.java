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

    /**
     * The advice changed, or the same action is called for again. That happens when a further breach begins, and when
     * the aircraft still flies toward the fence or deeper into it a reaction time after the last call. It never
     * happens while the aircraft flies out.
     */
    default void onAction(Action action) {}

    /** A doubt began or ended. */
    default void onDoubt(Doubt doubt, boolean doubted) {}
}
