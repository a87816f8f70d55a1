package io.weilan.link.autopilot;

import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.Statustext;
import io.weilan.codec.mavlink.Firmware;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Wgs84;
import io.weilan.link.autopilot.port.Connection;
import io.weilan.link.autopilot.port.Port;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import io.weilan.standin.autopilot.Airframe;
import io.weilan.standin.autopilot.StandInAutopilot;
import io.weilan.testkit.FakeClocks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The stand-in and our connection, wired together in memory and moved in step on one fake clock. */
final class Bench implements AutopilotListener, AutoCloseable {
    static final Position HOME = Position.ofDegrees(30.25, 120.15);
    static final AutopilotSettings WATCHING = AutopilotSettings.at("udp:127.0.0.1:14551");
    static final AutopilotSettings ACTING = WATCHING.withActing(true);
    static final int STEP_MILLIS = 50;

    final FakeClocks clocks = new FakeClocks();
    final List<String> events = new ArrayList<>();
    final StandInAutopilot craft;
    final Autopilot autopilot;

    boolean unplugged;
    /** Time passes with each read, for a call that waits for the autopilot. */
    boolean runsByItself;

    private final ByteArrayOutputStream toUs = new ByteArrayOutputStream();
    /** Returns whether there may be more to do. */
    private BooleanSupplier controlStep;

    Bench(Airframe airframe, AutopilotSettings settings) {
        this(new StandInAutopilot(airframe, HOME, FakeClocks.START_UTC_MILLIS), settings);
    }

    Bench(StandInAutopilot craft, AutopilotSettings settings) {
        this.craft = craft;
        Port cable = new Cable();
        autopilot = new Autopilot(settings, clocks, this, Connection.start("bench", () -> cable, cable));
        controlStep = autopilot::poll;
    }

    /** At 60 m, heading north at 20 m/s, with the streams running. */
    static Bench cruising(Airframe airframe, AutopilotSettings settings) {
        Bench bench = new Bench(airframe, settings);
        bench.craft.cruise(60, 0, 20);
        bench.run(2);
        return bench;
    }

    static Fence zone(String id, double northMetres, double radiusMetres) {
        return Fence.noFly(id, Sector.circle(Wgs84.destination(HOME, 0, northMetres), radiusMetres));
    }

    /** From now on the companion runs the control loop. */
    Companion join(Onboard.Builder builder) throws IOException {
        Companion companion = Companion.start(autopilot, builder.clocks(clocks), new OnboardListener() {});
        controlStep = () -> {
            boolean more = companion.step();
            while (companion.isBusy()) {
                LockSupport.parkNanos(50_000);
            }
            return more;
        };
        return companion;
    }

    void run(double seconds) {
        runUntil(seconds, () -> false);
    }

    boolean runUntil(double seconds, BooleanSupplier done) {
        for (int step = 0; step < Math.round(seconds * 1000 / STEP_MILLIS) && !done.getAsBoolean(); step++) {
            clocks.advanceMillis(STEP_MILLIS);
            byte[] sent = craft.advance(STEP_MILLIS);
            if (!unplugged) {
                inject(sent);
            }
            boolean more = true;
            while (more) {
                more = controlStep.getAsBoolean();
            }
        }
        return done.getAsBoolean();
    }

    void inject(byte[] bytes) {
        toUs.writeBytes(bytes);
    }

    /** Gives the order and runs until its outcome is known. */
    Outcome command(Manoeuvre manoeuvre) {
        List<Outcome> outcomes = new ArrayList<>();
        autopilot.command(manoeuvre, outcomes::add);
        runUntil(20, () -> !outcomes.isEmpty());
        return outcomes.get(0);
    }

    /** The commands that the stand-in read, without the requests for streams. */
    List<CommandLong> orders() {
        return craft.received(CommandLong.class).stream()
                .filter(command -> command.command().entry() != MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL)
                .filter(command -> command.command().entry() != MavCmd.MAV_CMD_REQUEST_MESSAGE)
                .toList();
    }

    List<String> texts() {
        return craft.received(Statustext.class).stream().map(Statustext::text).toList();
    }

    @Override
    public void onHeard(Firmware firmware, int systemId) {
        events.add("heard " + firmware + " " + systemId);
    }

    @Override
    public void onSilent() {
        events.add("silent");
    }

    @Override
    public void onReboot() {
        events.add("reboot");
    }

    @Override
    public void onOutcome(Manoeuvre manoeuvre, Outcome outcome) {
        events.add(manoeuvre + " " + outcome);
    }

    @Override
    public void close() {
        autopilot.close();
    }

    private final class Cable implements Port {
        private int reads;

        @Override
        public void read(ByteBuffer into) {
            if (runsByItself && reads++ % 2 == 0) {
                clocks.advanceMillis(STEP_MILLIS);
                inject(craft.advance(STEP_MILLIS));
            }
            into.put(toUs.toByteArray());
            toUs.reset();
        }

        @Override
        public void write(ByteBuffer from) {
            byte[] bytes = new byte[from.remaining()];
            from.get(bytes);
            if (!unplugged) {
                craft.receive(bytes);
            }
        }

        @Override
        public boolean survivesSilence() {
            return true;
        }

        @Override
        public void close() {}
    }
}
