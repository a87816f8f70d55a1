package io.weilan.cli.run;

import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import io.weilan.core.Route;
import io.weilan.fence.Action;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Prints a flight's events, on a thread of its own: a terminal that blocks must not hold up the control loop. */
final class RunLog implements OnboardListener, AutoCloseable {
    private static final long CLOSE_TIMEOUT_SECONDS = 10;

    private final PrintWriter out;
    private final PrintWriter err;
    private final ExecutorService printer = Executors.newSingleThreadExecutor();
    private final Set<String> shownWarnings = new HashSet<>();
    private String shownDigest = "";
    private volatile long row;

    RunLog(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** The row of a track that the next fence events belong to. */
    void row(long number) {
        row = number;
    }

    @Override
    public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
        String when = seconds > 0 && Double.isFinite(seconds) ? String.format(Locale.ROOT, " in %.1f s", seconds) : "";
        printForRow(to + " " + fenceId + when);
    }

    @Override
    public void onPositionKnown(boolean known) {
        printForRow(known ? "position known" : "position UNKNOWN");
    }

    @Override
    public void onAction(Action action) {
        printForRow("advice " + action);
    }

    @Override
    public void onLinkState(LinkState state) {
        print(err, "weilan: link " + state);
    }

    @Override
    public void onAccessRefused(Reply reply) {
        print(out, "access refused: " + reply.code() + " " + reply.message());
    }

    @Override
    public void onCommand(ControlCommand command, CommandReply reply) {
        print(out, "command " + command.type());
        reply.refuse("this process cannot carry it out");
    }

    /** Weilan never arms an aircraft, so the pilot launches it on seeing this. */
    @Override
    public void onTakeOff(String orderNo, Route route, CommandReply reply) {
        print(out, "order " + orderNo + ": route " + route.id() + " is clear; take off");
        reply.done();
    }

    @Override
    public void onFault(String type, CommandReply reply) {
        print(out, "fault to inject: " + type);
        reply.done();
    }

    @Override
    public void onFlightOver(String orderNo, boolean accepted, String message) {
        print(out, "order " + orderNo + ": end " + (accepted ? "accepted " : "not accepted ") + message);
    }

    @Override
    public void onUpload(String orderNo, boolean uploaded, String message) {
        print(out, "order " + orderNo + ": file " + (uploaded ? "uploaded; " : "not uploaded; ") + message);
    }

    @Override
    public void onAreaControl(AreaControl control) {
        print(
                out,
                "area control " + control.order()
                        + control.area().map(area -> " " + area.id()).orElse(""));
    }

    @Override
    public void onZoneAlarm(ZoneAlarm alarm) {
        print(out, "zone alarm " + alarm.level() + ": " + alarm.content());
    }

    @Override
    public void onNotice(Notice notice) {
        print(out, "notice " + notice.type() + ": " + notice.content());
    }

    @Override
    public void onFencesChanged(FenceSet fences) {
        if (!fences.digest().equals(shownDigest)) {
            shownDigest = fences.digest();
            print(err, "weilan: " + fences.size() + " fences, version " + fences.version() + ", digest " + shownDigest);
            fences.warnings().stream().filter(shownWarnings::add).forEach(this::warn);
        }
    }

    @Override
    public void onFencesRefused(String reason) {
        print(out, "fences refused: " + reason);
    }

    void event(String line) {
        print(out, line);
    }

    void warn(String warning) {
        print(err, "weilan: warning: " + warning);
    }

    void summarise(Onboard onboard) {
        print(
                out,
                "records made " + onboard.count(Counter.RECORDS_MADE)
                        + "; reports delivered " + onboard.count(Counter.REPORTS_DELIVERED)
                        + ", waiting " + onboard.count(Counter.REPORTS_WAITING)
                        + ", set aside " + onboard.count(Counter.REPORTS_SET_ASIDE)
                        + ", dropped " + onboard.count(Counter.REPORTS_DROPPED));
    }

    @Override
    public void close() {
        printer.shutdown();
        try {
            printer.awaitTermination(CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void printForRow(String line) {
        print(out, row == 0 ? line : "row " + row + ": " + line);
    }

    private void print(PrintWriter to, String line) {
        printer.execute(() -> to.println(Texts.printable(line)));
    }
}
