package io.weilan.link.onboard;

import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import io.weilan.fence.FenceSet;
import io.weilan.link.mht2011.CloudEvents;
import io.weilan.link.support.Failures;
import io.weilan.link.support.TaskThread;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Calls the integrator's listener on a thread of its own, so that it can neither stall nor break the link. */
final class EventThread implements CloudEvents, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EventThread.class);
    private static final int CAPACITY = 1024;

    final OnboardListener listener;

    private final TaskThread thread = new TaskThread("weilan-events");
    private final AtomicLong dropped = new AtomicLong();

    EventThread(OnboardListener listener) {
        this.listener = listener;
    }

    long dropped() {
        return dropped.get();
    }

    @Override
    public void linkState(LinkState state) {
        LOG.info("the link is {}", state);
        tell(() -> listener.onLinkState(state));
    }

    @Override
    public void accessRefused(Reply reply) {
        LOG.error("the cloud refused access with {} {}", reply.code(), Texts.quote(reply.message()));
        tell(() -> listener.onAccessRefused(reply));
    }

    @Override
    public void command(ControlCommand command, CommandReply reply, BooleanSupplier stillFresh) {
        if (!tell(() -> pass(command, reply, stillFresh))) {
            reply.fail("the aircraft is too busy");
        }
    }

    @Override
    public void areaControl(AreaControl control) {
        tell(() -> listener.onAreaControl(control));
    }

    @Override
    public void zoneAlarm(ZoneAlarm alarm) {
        tell(() -> listener.onZoneAlarm(alarm));
    }

    @Override
    public void notice(Notice notice) {
        tell(() -> listener.onNotice(notice));
    }

    @Override
    public void fenceUpdateFailed(String reason) {
        LOG.warn("the fences in force stay: {}", Texts.printable(reason));
        tell(() -> listener.onFencesRefused(reason));
    }

    void fencesChanged(FenceSet fences) {
        tell(() -> listener.onFencesChanged(fences));
    }

    @Override
    public void close() {
        thread.close();
    }

    private void pass(ControlCommand command, CommandReply reply, BooleanSupplier stillFresh) {
        if (!stillFresh.getAsBoolean()) {
            dropped.incrementAndGet();
            reply.refuse("it went stale while the aircraft was busy");
            return;
        }
        try {
            listener.onCommand(command, reply);
        } catch (RuntimeException problem) {
            reply.fail(Failures.reason(problem));
            throw problem;
        }
    }

    boolean tell(Runnable call) {
        if (thread.waiting() >= CAPACITY) {
            dropped.incrementAndGet();
            return false;
        }
        thread.execute(call);
        return true;
    }
}
