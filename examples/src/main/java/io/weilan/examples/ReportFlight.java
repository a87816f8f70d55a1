package io.weilan.examples;

import io.weilan.codec.FenceFiles;
import io.weilan.core.AircraftState;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import io.weilan.link.onboard.Onboard;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;

/** A control loop that is judged and reported. Arguments: BROKER DATA_DIR FENCE_FILE. */
public final class ReportFlight {
    private ReportFlight() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        FenceSet fences = FenceSet.compile(FenceFiles.read(Path.of(args[2])));
        try (Onboard onboard = Onboard.builder("UAS00000111")
                .broker(URI.create(args[0]))
                .dataDir(Path.of(args[1]))
                .fences(fences)
                .start()) {
            AircraftState state = new AircraftState();
            for (int pass = 0; pass < 10; pass++) {
                // Fill the one state from your sensors. This aircraft flies north at 10 m/s.
                state.time(System.currentTimeMillis())
                        .positionE7(300_000_000 + 18 * pass, 1_200_000_000)
                        .height(50)
                        .velocity(10, 0, 0);
                Verdict verdict = onboard.update(state);
                System.out.println(verdict + ": " + verdict.action());
                Thread.sleep(20);
            }
            onboard.endFlight();
            boolean delivered = onboard.awaitDelivered(Duration.ofMinutes(1));
            System.out.println(delivered ? "the cloud has everything" : "the rest goes up after the next start");
        }
    }
}
