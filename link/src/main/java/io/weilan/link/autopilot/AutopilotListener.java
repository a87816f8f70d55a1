package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.Firmware;

/** Hears what happens to an {@link Autopilot}. It is called on the control thread, so it should not block or allocate. */
public interface AutopilotListener {
    AutopilotListener NONE = new AutopilotListener() {};

    /** Its heartbeat came, for the first time or after a silence. */
    default void onHeard(Firmware firmware, int systemId) {}

    /** No heartbeat for 5 s. */
    default void onSilent() {}

    default void onReboot() {}

    /** Once for each manoeuvre, whoever asked for it. */
    default void onOutcome(Manoeuvre manoeuvre, Outcome outcome) {}

    /** A line that the pilot was shown about the mission, the fence copy or the emergency override. */
    default void onNotice(String words) {}
}
