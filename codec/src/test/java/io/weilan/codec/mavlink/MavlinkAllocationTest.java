package io.weilan.codec.mavlink;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.core.AircraftState;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.FakeClocks;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MavlinkAllocationTest {
    private final Random random = new Random(3);
    private final ByteBuffer wire = ByteBuffer.allocateDirect(8192);
    private final VehicleTracker tracker = new VehicleTracker();
    private final List<MavlinkMessage> messages = Arrays.stream(MessageType.values())
            .<MavlinkMessage>map(type -> type == MessageType.HEARTBEAT ? new Heartbeat() : new MavlinkMessage(type) {})
            .toList();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void writingFramingAndTrackingEveryMessageAllocatesNothing(boolean signed) {
        MavlinkSigning signing = signed ? new MavlinkSigning(new byte[32], 0, new FakeClocks()) : null;
        MavlinkEncoder encoder = new MavlinkEncoder(1, 1, signing);
        MavlinkFramer framer = new MavlinkFramer(signing);
        ((Heartbeat) messages.get(0)).autopilot(3).vehicleType(2);
        long bytes = Allocations.bytesOver(40, () -> {
            wire.clear();
            for (int i = 0; i < messages.size(); i++) {
                if (i > 0) {
                    random.nextBytes(messages.get(i).payload.array());
                }
                encoder.encode(messages.get(i), wire.put(MavlinkFrame.V2_START));
            }
            wire.flip();
            while (framer.next(wire) || framer.nextAtEnd()) {
                tracker.accept(framer.frame(), 0);
                tracker.state(0, AircraftState.NO_TIME);
            }
        });
        assertThat(framer.frames()).isGreaterThanOrEqualTo(40L * messages.size());
        assertThat(tracker.state(0, AircraftState.NO_TIME).fixCount()).isPositive();
        assertThat(bytes).isZero();
    }
}
