package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.MavlinkSigning;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.link.autopilot.port.Address;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Settings;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to reach an autopilot, and what Weilan may do with it. A bad value throws {@link BadInputException}.
 *
 * <p>Immutable, so any thread may use it. Each {@code with} method allocates a changed copy.
 */
public final class AutopilotSettings {
    final Address address;
    final boolean acting;
    final int systemId;
    final int positionHertz;
    final double slowMetresPerSecond;
    final Duration holdLimit;
    final int overrideChannel;
    final boolean fenceCopy;
    private final byte @Nullable [] signingKey;

    /** The values while they are being changed. */
    private static final class Draft {
        boolean acting;
        int systemId = VehicleTracker.FIRST_HEARD;
        int positionHertz = 10;
        double slowMetresPerSecond = 5;
        Duration holdLimit = Settings.AUTOPILOT_HOLD_LIMIT.defaultValue();
        int overrideChannel;
        boolean fenceCopy;
        byte @Nullable [] signingKey;
    }

    private AutopilotSettings(Address address, Draft values) {
        this.address = address;
        acting = values.acting;
        systemId = values.systemId;
        positionHertz = values.positionHertz;
        slowMetresPerSecond = values.slowMetresPerSecond;
        holdLimit = values.holdLimit;
        overrideChannel = values.overrideChannel;
        fenceCopy = values.fenceCopy;
        signingKey = values.signingKey;
    }

    /**
     * Watches the first autopilot heard at {@code udp:HOST:PORT} (we listen there), {@code udpout:HOST:PORT} (it
     * listens there), {@code tcp:HOST:PORT} or {@code serial:DEVICE:BAUD}.
     */
    public static AutopilotSettings at(String address) {
        return new AutopilotSettings(Address.parse(address), new Draft());
    }

    /** Whether Weilan may command the aircraft. By default it only watches and warns. */
    public AutopilotSettings withActing(boolean acting) {
        return changed(draft -> draft.acting = acting);
    }

    /** The vehicle to follow; 0, the default, is the first one heard. */
    public AutopilotSettings withSystemId(int systemId) {
        require(systemId >= 0 && systemId <= 255, "a MAVLink system id is from 0 to 255, not " + systemId);
        return changed(draft -> draft.systemId = systemId);
    }

    /** How many positions a second to ask for; 10 by default. */
    public AutopilotSettings withPositionHertz(int hertz) {
        require(hertz >= 1 && hertz <= 50, "the position rate is from 1 to 50 Hz, not " + hertz);
        return changed(draft -> draft.positionHertz = hertz);
    }

    /** What "slow down" means: a copter's ground speed or a plane's airspeed; 5 by default. */
    public AutopilotSettings withSlowMetresPerSecond(double speed) {
        require(speed >= 1 && speed <= 100, "the slow speed is from 1 to 100 m/s, not " + speed);
        return changed(draft -> draft.slowMetresPerSecond = speed);
    }

    /** How long a hold for a fence waits for the pilot before the aircraft is flown home; a minute by default. */
    public AutopilotSettings withHoldLimit(Duration limit) {
        require(
                limit.compareTo(Duration.ofSeconds(1)) >= 0 && limit.compareTo(Duration.ofDays(1)) <= 0,
                "the hold limit is from a second to a day, not " + limit);
        return changed(draft -> draft.holdLimit = limit);
    }

    /** The radio channel of the emergency switch, which stops Weilan from acting on fences; 0, the default, is none. */
    public AutopilotSettings withOverrideChannel(int channel) {
        require(
                channel == 0 || (channel >= 5 && channel <= 18),
                "the override channel is 0, or from 5 to 18, not " + channel);
        return changed(draft -> draft.overrideChannel = channel);
    }

    /** Whether a {@link Companion} keeps the nearest fences in the autopilot's own store too. By default it does not. */
    public AutopilotSettings withFenceCopy(boolean on) {
        return changed(draft -> draft.fenceCopy = on);
    }

    /** Signs what is sent, and refuses whatever is not signed with these 32 bytes. */
    public AutopilotSettings withSigningKey(byte[] key) {
        require(key.length == MavlinkSigning.KEY_BYTES, "a MAVLink signing key has 32 bytes, not " + key.length);
        return changed(draft -> draft.signingKey = key.clone());
    }

    /** Takes each {@code autopilot.*} key of a settings file, or its default. */
    public AutopilotSettings with(OnboardSettings file) {
        AutopilotSettings taken = withActing(file.get(Settings.AUTOPILOT_ACT))
                .withSystemId(file.get(Settings.AUTOPILOT_SYSTEM_ID))
                .withPositionHertz(file.get(Settings.AUTOPILOT_POSITION_HZ))
                .withSlowMetresPerSecond(file.get(Settings.AUTOPILOT_SLOW_METRES_PER_SECOND))
                .withHoldLimit(file.get(Settings.AUTOPILOT_HOLD_LIMIT))
                .withOverrideChannel(file.get(Settings.AUTOPILOT_OVERRIDE_CHANNEL))
                .withFenceCopy(file.get(Settings.AUTOPILOT_FENCE_COPY));
        String key = file.get(Settings.AUTOPILOT_SIGNING_KEY);
        require(key.matches("(\\p{XDigit}{64})?"), Settings.AUTOPILOT_SIGNING_KEY + " must be 64 hexadecimal digits");
        return key.isEmpty() ? taken : taken.withSigningKey(HexFormat.of().parseHex(key));
    }

    /** It leaves out the key. */
    @Override
    public String toString() {
        return address
                + (acting ? ", acting" : ", watching only")
                + (signingKey == null ? "" : ", signed")
                + (fenceCopy ? ", with a fence copy" : "");
    }

    @Nullable
    MavlinkSigning newSigning(Clocks clocks) {
        return signingKey == null ? null : new MavlinkSigning(signingKey, 0, clocks);
    }

    private AutopilotSettings changed(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.acting = acting;
        draft.systemId = systemId;
        draft.positionHertz = positionHertz;
        draft.slowMetresPerSecond = slowMetresPerSecond;
        draft.holdLimit = holdLimit;
        draft.overrideChannel = overrideChannel;
        draft.fenceCopy = fenceCopy;
        draft.signingKey = signingKey;
        change.accept(draft);
        return new AutopilotSettings(address, draft);
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new BadInputException(complaint);
        }
    }
}
