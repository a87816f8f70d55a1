package io.weilan.examples;

import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.core.AircraftState;
import io.weilan.fence.TakeOffReason;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.Settings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Applies for launch, and waits up to a minute until nothing forbids it. Arguments: BROKER DATA_DIR. */
public final class ClearForTakeOff {
    private ClearForTakeOff() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Onboard onboard = Onboard.builder("UAS00000113")
                .broker(URI.create(args[0]))
                .dataDir(Path.of(args[1]))
                .set(Settings.SAFETY_LEVEL, 3)
                .start()) {
            AircraftState state = new AircraftState().height(0);
            onboard.update(state.positionDegrees(30, 120));
            var unused = onboard.requestLaunch(LaunchRequest.of("PLAN-0001", List.of("AIRSPACE-7")));

            Set<TakeOffReason> against = onboard.checkTakeOff(state);
            for (int pass = 0; pass < 600 && !against.isEmpty(); pass++) {
                Thread.sleep(100);
                onboard.update(state.time(System.currentTimeMillis()).positionDegrees(30, 120));
                against = onboard.checkTakeOff(state);
            }
            System.out.println(against.isEmpty() ? "cleared for take-off" : "not cleared: " + against);
        }
    }
}
