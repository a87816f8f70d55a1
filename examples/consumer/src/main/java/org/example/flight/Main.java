package org.example.flight;

import io.weilan.codec.FenceFiles;
import io.weilan.core.AircraftState;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import io.weilan.link.onboard.Onboard;
import java.io.IOException;
import java.nio.file.Path;

/** Judges one position against a fence file. Its arguments are that file and a folder for Weilan's data. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        FenceSet fences = FenceSet.compile(FenceFiles.read(Path.of(args[0])));
        try (Onboard onboard = Onboard.builder("UAS00000111")
                .fences(fences)
                .dataDir(Path.of(args[1]))
                .start()) {
            AircraftState state = new AircraftState()
                    .time(System.currentTimeMillis())
                    .positionDegrees(22.6, 113.9)
                    .height(50);
            Verdict verdict = onboard.update(state);
            System.out.println(verdict.status() + " " + verdict.fenceId());
        }
    }
}
