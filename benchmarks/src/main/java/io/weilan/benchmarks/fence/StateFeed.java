package io.weilan.benchmarks.fence;

import io.weilan.core.AircraftState;
import java.util.List;

/** Fills one state from flat arrays, round and round, as a control loop fills its own from the sensors. */
final class StateFeed {
    private static final int STRIDE = 6;

    private final AircraftState state = new AircraftState();
    private final int[] positionsE7;
    private final long[] utcMillis;
    private final double[] values;
    private int index = -1;

    StateFeed(List<AircraftState> states) {
        positionsE7 = new int[2 * states.size()];
        utcMillis = new long[states.size()];
        values = new double[STRIDE * states.size()];
        for (int i = 0; i < states.size(); i++) {
            AircraftState each = states.get(i);
            positionsE7[2 * i] = each.latE7();
            positionsE7[2 * i + 1] = each.lonE7();
            utcMillis[i] = each.utcMillis();
            double[] own = {
                each.heightMetres(),
                each.northMetresPerSecond(),
                each.eastMetresPerSecond(),
                each.upMetresPerSecond(),
                each.aboveGroundMetres(),
                each.altitudeMetres()
            };
            System.arraycopy(own, 0, values, STRIDE * i, STRIDE);
        }
        state.height(0);
    }

    int nextIndex() {
        index = index + 1 == utcMillis.length ? 0 : index + 1;
        return index;
    }

    AircraftState nextPosition() {
        int i = nextIndex();
        return state.positionE7(positionsE7[2 * i], positionsE7[2 * i + 1]);
    }

    AircraftState next() {
        nextPosition();
        int at = STRIDE * index;
        return state.time(utcMillis[index])
                .height(values[at])
                .velocity(values[at + 1], values[at + 2], values[at + 3])
                .aboveGround(values[at + 4])
                .altitude(values[at + 5]);
    }
}
