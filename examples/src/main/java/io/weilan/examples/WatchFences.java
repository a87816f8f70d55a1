package io.weilan.examples;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.fence.FenceChecker;
import io.weilan.fence.FenceSet;
import io.weilan.fence.Verdict;
import java.util.List;

/** Fences alone, with no file and no network: when will this aircraft meet a circle? */
public final class WatchFences {
    private WatchFences() {}

    public static void main(String[] args) {
        Fence stadium = Fence.noFly("stadium", Sector.circle(Position.ofDegrees(30.01, 120), 500));
        FenceChecker checker = new FenceChecker(FenceSet.compile(List.of(stadium)));
        checker.margins(10, 5).braking(2.5, 1.5).nearestRange(2000);

        AircraftState state = new AircraftState();
        Verdict verdict =
                checker.check(state.positionDegrees(30, 120).height(50).velocity(15, 0, 0));
        System.out.println(verdict); // CAUTION stadium in 39.9 s
        System.out.println(Math.round(verdict.nearestMetres()) + " m away"); // 609 m away
    }
}
