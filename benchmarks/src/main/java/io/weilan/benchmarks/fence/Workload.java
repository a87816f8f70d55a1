package io.weilan.benchmarks.fence;

import io.weilan.codec.FenceFiles;
import io.weilan.codec.flights.StatesCsv;
import io.weilan.core.AircraftState;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.Volume;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** Restrictions, and states to judge against them. The peers have no keep-in, so allowed areas are left out. */
record Workload(List<Fence> fences, List<AircraftState> states) {
    /** Joins a fence file and a state file into the name of a workload. */
    static final String JOINER = "::";

    /** The name is that of a generated workload, or {@code FENCES::STATES}. */
    static Workload load(String name) throws IOException {
        int joint = name.indexOf(JOINER);
        if (joint < 0) {
            return Generator.generate(name);
        }
        List<Fence> restrictions = FenceFiles.read(Path.of(name.substring(0, joint))).fences().stream()
                .filter(fence -> fence.kind() != FenceKind.OPEN && fence.kind() != FenceKind.INCLUSION)
                .toList();
        List<AircraftState> states = new ArrayList<>();
        FenceChecker judge = new FenceChecker(FenceSet.EMPTY);
        try (StatesCsv csv = StatesCsv.open(Path.of(name.substring(joint + JOINER.length())), ZoneOffset.UTC)) {
            for (AircraftState state = new AircraftState(); csv.next(state); state = new AircraftState()) {
                if (judge.check(state).status() != Status.UNKNOWN) {
                    states.add(state);
                }
            }
        }
        if (restrictions.isEmpty() || states.isEmpty()) {
            throw new BadInputException(name + " has " + restrictions.size() + " restrictions and " + states.size()
                    + " states that can be judged; a benchmark needs some of each");
        }
        return new Workload(restrictions, states);
    }

    /** The same shapes at every height and time, which is all that Lucene and S2 can answer. */
    List<Fence> inPlan() {
        return fences.stream()
                .flatMap(fence ->
                        fence.volumes().stream().map(Volume::shape).map(shape -> Fence.noFly(fence.id(), shape)))
                .toList();
    }
}
