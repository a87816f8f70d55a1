package io.weilan.link.autopilot;

import io.weilan.codec.mavlink.MavlinkSigning;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.BadInputException;
import io.weilan.core.Clocks;
import io.weilan.link.autopilot.port.Address;
import io.weilan.link.onboard.OnboardSettings;
import io.weilan.link.onboard.Settings;
import java.util.HexFormat;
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
    private final byte @Nullable [] signingKey;

    private AutopilotSettings(
            Address address,
            boolean acting,
            int systemId,
            int positionHertz,
            double slowMetresPerSecond,
            byte @Nullable [] signingKey) {
        this.address = address;
        this.acting = acting;
        this.systemId = systemId;
        this.positionHertz = positionHertz;
        this.slowMetresPerSecond = slowMetresPerSecond;
        this.signingKey = signingKey;
    }

    /**
     * Watches the first autopilot heard at {@code udp:HOST:PORT} (we listen there), {@code udpout:HOST:PORT} (it
     * listens there), {@code tcp:HOST:PORT} or {@code serial:DEVICE:BAUD}.
     */
    public static AutopilotSettings at(String address) {
        return new AutopilotSettings(Address.parse(address), false, VehicleTracker.FIRST_HEARD, 10, 5, null);
    }

    /** Whether Weilan may command the aircraft. By default it only watches and warns. */
    public AutopilotSettings withActing(boolean acting) {
        return new AutopilotSettings(address, acting, systemId, positionHertz, slowMetresPerSecond, signingKey);
    }

    /** The vehicle to follow; 0, the default, is the first one heard. */
    public AutopilotSettings withSystemId(int systemId) {
        require(systemId >= 0 && systemId <= 255, "a MAVLink system id is from 0 to 255, not " + systemId);
        return new AutopilotSettings(address, acting, systemId, positionHertz, slowMetresPerSecond, signingKey);
    }

    /** How many positions a second to ask for; 10 by default. */
    public AutopilotSettings withPositionHertz(int hertz) {
        require(hertz >= 1 && hertz <= 50, "the position rate is from 1 to 50 Hz, not " + hertz);
        return new AutopilotSettings(address, acting, systemId, hertz, slowMetresPerSecond, signingKey);
    }

    /** What "slow down" means: a copter's ground speed or a plane's airspeed; 5 by default. */
    public AutopilotSettings withSlowMetresPerSecond(double speed) {
        require(speed >= 1 && speed <= 100, "the slow speed is from 1 to 100 m/s, not " + speed);
        return new AutopilotSettings(address, acting, systemId, positionHertz, speed, signingKey);
    }

    /** Signs what is sent, and refuses whatever is not signed with these 32 bytes. */
    public AutopilotSettings withSigningKey(byte[] key) {
        require(key.length == MavlinkSigning.KEY_BYTES, "a MAVLink signing key has 32 bytes, not " + key.length);
        return new AutopilotSettings(address, acting, systemId, positionHertz, slowMetresPerSecond, key.clone());
    }

    /** Takes each {@code autopilot.*} key of a settings file, or its default. */
    public AutopilotSettings with(OnboardSettings file) {
        AutopilotSettings taken = withActing(file.get(Settings.AUTOPILOT_ACT))
                .withSystemId(file.get(Settings.AUTOPILOT_SYSTEM_ID))
                .withPositionHertz(file.get(Settings.AUTOPILOT_POSITION_HZ))
                .withSlowMetresPerSecond(file.get(Settings.AUTOPILOT_SLOW_METRES_PER_SECOND));
        String key = file.get(Settings.AUTOPILOT_SIGNING_KEY);
        require(key.matches("(\\p{XDigit}{64})?"), Settings.AUTOPILOT_SIGNING_KEY + " must be 64 hexadecimal digits");
        return key.isEmpty() ? taken : taken.withSigningKey(HexFormat.of().parseHex(key));
    }

    /** It leaves out the key. */
    @Override
    public String toString() {
        return address + (acting ? ", acting" : ", watching only") + (signingKey == null ? "" : ", signed");
    }

    @Nullable
    MavlinkSigning newSigning(Clocks clocks) {
        return signingKey == null ? null : new MavlinkSigning(signingKey, 0, clocks);
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new BadInputException(complaint);
        }
    }
}
