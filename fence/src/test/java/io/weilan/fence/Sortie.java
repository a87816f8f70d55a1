package io.weilan.fence;

import static io.weilan.fence.Spot.FIELD;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.testkit.FakeClocks;
import java.util.ArrayList;
import java.util.List;

/** A monitor on a fake clock, fed at 10 Hz, with all that it told its listener. */
final class Sortie implements FenceListener {
    final FakeClocks clocks = new FakeClocks();
    final AircraftState state = FIELD.state(0, 0);
    final List<String> events = new ArrayList<>();
    final List<Action> actions = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();
    final FenceMonitor monitor;
    Action atLeast = Action.NONE;

    Sortie(MonitorSettings.Builder settings, Fence... fences) {
        monitor = new FenceMonitor(settings.build(), FenceSet.compile(List.of(fences)), clocks, this);
    }

    Sortie home(double east, double north) {
        Position home = FIELD.at(east, north);
        monitor.home(home.latE7(), home.lonE7());
        return this;
    }

    /** One pass without a new fix. */
    Verdict pass() {
        clocks.advanceMillis(100);
        return monitor.update(state.time(clocks.utcMillis()), atLeast);
    }

    /** So many seconds without a new fix. */
    Verdict coast(double seconds) {
        for (int tenth = 1; tenth < 10 * seconds; tenth++) {
            pass();
        }
        return pass();
    }

    Verdict fix(double east, double north, double eastSpeed, double northSpeed) {
        FIELD.place(state, east, north).velocity(northSpeed, eastSpeed, 0);
        return pass();
    }

    Verdict hover(double east, double north, double seconds) {
        for (int tenth = 1; tenth < 10 * seconds; tenth++) {
            fix(east, north, 0, 0);
        }
        return fix(east, north, 0, 0);
    }

    /** Along the line through the field, either way. */
    Verdict fly(double fromEast, double toEast, double speed) {
        double velocity = Math.copySign(speed, toEast - fromEast);
        for (double east = fromEast; (toEast - east) * velocity > 0; east += velocity / 10) {
            fix(east, 0, velocity, 0);
        }
        return fix(toEast, 0, velocity, 0);
    }

    @Override
    public void onFenceEvent(String fenceId, Status from, Status to, double seconds) {
        events.add(fenceId + " " + to);
    }

    @Override
    public void onPositionKnown(boolean known) {
        events.add(known ? "known" : "unknown");
    }

    @Override
    public void onDoubt(Doubt doubt, boolean doubted) {
        doubts.add(doubt + (doubted ? " began" : " ended"));
    }

    @Override
    public void onAction(Action action) {
        actions.add(action);
    }
}
