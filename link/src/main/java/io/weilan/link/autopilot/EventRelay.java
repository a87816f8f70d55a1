package io.weilan.link.autopilot;

import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import io.weilan.core.Route;
import io.weilan.fence.Action;
import io.weilan.fence.Doubt;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.link.onboard.OnboardListener;
import java.util.Queue;

/** Shows each event to the pilot and passes it on. Those of the cloud are brought over to the control thread. */
final class EventRelay implements OnboardListener {
    private final Companion companion;
    private final PilotScreen screen;
    private final Queue<Runnable> fromCloud;
    private final OnboardListener next;

    EventRelay(Companion companion, PilotScreen screen, Queue<Runnable> fromCloud, OnboardListener next) {
        this.companion = companion;
        this.screen = screen;
        this.fromCloud = fromCloud;
        this.next = next;
    }

    @Override
    public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
        // A fence is "clear" of an aircraft that hovers in front of it, but the pilot must not read that.
        if (to != Status.CLEAR || !companion.isHolding()) {
            screen.fence(fenceId, to, seconds);
        }
        next.onFenceEvent(fenceId, from, to, seconds);
    }

    @Override
    public void onDoubt(Doubt doubt, boolean doubted) {
        next.onDoubt(doubt, doubted);
    }

    @Override
    public void onPositionKnown(boolean known) {
        screen.positionKnown(known);
        next.onPositionKnown(known);
    }

    @Override
    public void onAction(Action action) {
        next.onAction(action);
    }

    @Override
    public void onCommand(ControlCommand command, CommandReply reply) {
        Manoeuvre manoeuvre = CloudOrders.manoeuvreFor(command.type());
        if (manoeuvre == null) {
            show(Severity.WARNING, "Cloud orders", command.type().name());
            next.onCommand(command, reply);
        } else {
            fromCloud.add(() -> companion.obey(manoeuvre, command, reply));
        }
    }

    @Override
    public void onLinkState(LinkState state) {
        show(Severity.INFO, "Cloud link", state.name());
        next.onLinkState(state);
    }

    @Override
    public void onAccessRefused(Reply reply) {
        show(Severity.WARNING, "Cloud refuses access", "code " + reply.code());
        next.onAccessRefused(reply);
    }

    @Override
    public void onAreaControl(AreaControl control) {
        show(Severity.CRITICAL, "Cloud area control", control.order().name());
        next.onAreaControl(control);
    }

    @Override
    public void onZoneAlarm(ZoneAlarm alarm) {
        show(Severity.CRITICAL, "Cloud alarm", alarm.content());
        next.onZoneAlarm(alarm);
    }

    @Override
    public void onNotice(Notice notice) {
        show(Severity.NOTICE, "Cloud notice", notice.content());
        next.onNotice(notice);
    }

    @Override
    public void onFencesChanged(FenceSet fences) {
        next.onFencesChanged(fences);
    }

    @Override
    public void onFencesRefused(String reason) {
        show(Severity.WARNING, "Fence update refused", reason);
        next.onFencesRefused(reason);
    }

    @Override
    public void onTakeOff(String orderNo, Route route, CommandReply reply) {
        next.onTakeOff(orderNo, route, reply);
    }

    @Override
    public void onTakeOffStatus(String orderNo, boolean accepted, String message) {
        next.onTakeOffStatus(orderNo, accepted, message);
    }

    @Override
    public void onFault(String type, CommandReply reply) {
        next.onFault(type, reply);
    }

    @Override
    public void onTermination(CommandReply reply) {
        fromCloud.add(() -> companion.terminate(reply));
    }

    @Override
    public void onFlightOver(String orderNo, boolean accepted, String message) {
        next.onFlightOver(orderNo, accepted, message);
    }

    @Override
    public void onUpload(String orderNo, boolean uploaded, String message) {
        next.onUpload(orderNo, uploaded, message);
    }

    private void show(Severity severity, String subject, String detail) {
        fromCloud.add(() -> screen.say(severity, subject, detail));
    }
}
