package io.weilan.link.onboard;

import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import io.weilan.fence.FenceListener;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.link.autotest.TestListener;

/**
 * Hears from an {@link Onboard}. Override what you need.
 *
 * <p>The methods of {@link FenceListener} are called on the control thread, inside {@link Onboard#update}, with nothing
 * allocated: they must not block. The others are called in order on one events thread, with freshly allocated
 * arguments; a slow one holds up only the events behind it, and what one throws is logged.
 */
public interface OnboardListener extends FenceListener, TestListener {
    @Override
    default void onFenceEvent(String fenceId, Status from, Status to, double seconds) {}

    default void onLinkState(LinkState state) {}

    /** Once for each code in a row of refusals. The check is tried again, and records are kept meanwhile. */
    default void onAccessRefused(Reply reply) {}

    /**
     * A fresh command for this aircraft, once. Tell {@code reply} what came of it. Forbidding and allowing take-off are
     * already done and answered.
     */
    default void onCommand(ControlCommand command, CommandReply reply) {
        reply.refuse("this aircraft takes no commands");
    }

    /** If the order restricts, its area is already among the fences. */
    default void onAreaControl(AreaControl control) {}

    default void onZoneAlarm(ZoneAlarm alarm) {}

    default void onNotice(Notice notice) {}

    /** Another set is in force. Show its warnings to the user. */
    default void onFencesChanged(FenceSet fences) {}

    /** An update from the cloud or from files failed, and the set in force stays. */
    default void onFencesRefused(String reason) {}
}
