package io.weilan.cli.demo;

import io.weilan.core.Clocks;
import io.weilan.fence.Action;
import io.weilan.fence.Status;
import io.weilan.link.map.MapPage;
import io.weilan.link.map.MapPage.Level;
import io.weilan.link.onboard.OnboardListener;
import java.io.PrintWriter;
import java.util.Locale;

/** Tells what happens, in the terminal and on the map. A real control loop would hand printing to another thread. */
final class Timeline implements OnboardListener {
    private final Clocks clocks;
    private final PrintWriter out;
    private final MapPage page;
    private long takeOffUtcMillis;
    private Action lastAction = Action.NONE;

    Timeline(Clocks clocks, PrintWriter out, MapPage page) {
        this.clocks = clocks;
        this.out = out;
        this.page = page;
    }

    /** Times are counted from now. */
    void takeOff() {
        takeOffUtcMillis = clocks.utcMillis();
    }

    double flightSeconds() {
        return (clocks.utcMillis() - takeOffUtcMillis) / 1000.0;
    }

    void tell(Level level, String topic, String text) {
        tell(level, topic, text, "");
    }

    @Override
    public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
        String ahead = Double.isFinite(seconds) ? String.format(Locale.ROOT, " in %.0f s on this course", seconds) : "";
        switch (to) {
            case CAUTION -> tell(Level.INFO, "CAUTION", fenceId + ahead, fenceId);
            case WARNING -> tell(Level.WARNING, "WARNING", fenceId + ahead, fenceId);
            case BREACH ->
                tell(Level.ALARM, "BREACH", "inside " + fenceId + "; an alarm is journalled for the cloud", fenceId);
            default -> tell(Level.GOOD, to.name(), "no conflict with " + fenceId, fenceId);
        }
    }

    @Override
    public void onAction(Action action) {
        if (action != Action.NONE && action != Action.WARN && action != lastAction) {
            tell(Level.WARNING, "advice", action.name().toLowerCase(Locale.ROOT) + ", which this pilot ignores");
        }
        lastAction = action;
    }

    private void tell(Level level, String topic, String text, String fenceId) {
        long seconds = (long) flightSeconds();
        out.printf(Locale.ROOT, "%3d:%02d  %-9s  %s%n", seconds / 60, seconds % 60, topic, text);
        page.event(clocks.utcMillis(), level, topic + ": " + text, fenceId);
    }
}
