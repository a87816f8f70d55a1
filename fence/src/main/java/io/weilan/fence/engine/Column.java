package io.weilan.fence.engine;

import io.weilan.fence.index.PartsAt;

/** The parts of one keep-in group that stand over a point, and when they leave the aircraft's height uncovered. */
final class Column {
    /** Any further parts over one point are ignored, which can only narrow the allowed area. */
    private static final int MAX_PARTS = 256;

    private static final double SEAM_METRES = 0.1;

    private final Situation situation;
    private final Trajectory trajectory;
    private final PartsAt cursor;
    private final int[] parts = new int[MAX_PARTS];
    private final double[] floors = new double[MAX_PARTS];
    private final double[] ceilings = new double[MAX_PARTS];
    private int size;
    private int roles;

    Column(Situation situation, Trajectory trajectory) {
        this.situation = situation;
        this.trajectory = trajectory;
        cursor = new PartsAt(situation.airspace.index, situation.budget);
    }

    /** Takes the column over a point, as seen from a height this far above the aircraft's, for so many seconds. */
    void load(int group, double x, double y, double climbMetres, double seconds) {
        size = 0;
        roles = 0;
        cursor.use(situation.airspace.index);
        cursor.start(x, y);
        for (int part = cursor.next(); part != PartsAt.END && size < MAX_PARTS; part = cursor.next()) {
            int role = situation.airspace.roles[part];
            if ((role & Role.GROUP_MASK) == Role.allowing(group)
                    && cursor.holds(Trajectory.SEAM_METRES * trajectory.unitsPerMetre)) {
                // One part that allows all that will be asked makes the others needless.
                boolean suffices = situation.allowsThroughout(part, role, climbMetres, seconds);
                size = suffices ? 0 : size;
                roles = suffices ? role : roles | role;
                parts[size] = part;
                floors[size] = situation.floorAbove(part, role) - climbMetres;
                ceilings[size++] = situation.ceilingAbove(part, role) - climbMetres;
                if (suffices) {
                    return;
                }
            }
        }
        for (int upper = 0; upper < size; upper++) {
            for (int lower = 0; lower < size && floors[upper] > -Situation.NEVER && afford(1); lower++) {
                if (floors[upper] > ceilings[lower] && floors[upper] < ceilings[lower] + SEAM_METRES) {
                    floors[upper] = ceilings[lower];
                }
            }
        }
    }

    void noteMet(double seconds) {
        situation.noteMet(roles, seconds);
    }

    /** The first time in a span at which the aircraft's height, with its margin, is not wholly covered. */
    double firstGap(double fromSeconds, double toSeconds) {
        for (double seconds = fromSeconds; seconds <= toSeconds; ) {
            double until = coveredUntil(seconds);
            if (until < 0) {
                return seconds;
            }
            seconds = Math.max(seconds, until) + Situation.TICK_SECONDS;
        }
        return Situation.NEVER;
    }

    private boolean afford(int units) {
        return situation.budget.spend(units);
    }

    /** Stacks open parts from the bottom of the margin to its top. Negative if they do not reach. */
    private double coveredUntil(double seconds) {
        double up = situation.upMetresPerSecond;
        double margin = situation.marginMetres;
        double reached = up * seconds - margin;
        double until = Situation.NEVER;
        for (int layer = 0; layer < size && afford(size); layer++) {
            int best = -1;
            double bestOpenUntil = 0;
            for (int i = 0; i < size; i++) {
                if (floors[i] <= reached && ceilings[i] >= reached && (best < 0 || ceilings[i] > ceilings[best])) {
                    double openUntil = situation.opensUntil(parts[i], situation.airspace.roles[parts[i]], seconds);
                    if (openUntil >= seconds) {
                        best = i;
                        bestOpenUntil = openUntil;
                    }
                }
            }
            if (best < 0) {
                break;
            }
            until = Math.min(until, bestOpenUntil);
            if (layer == 0 && up < 0) {
                until = Math.min(until, (floors[best] + margin) / up);
            }
            reached = ceilings[best];
            if (reached >= up * seconds + margin) {
                return Math.max(0, up > 0 ? Math.min(until, (reached - margin) / up) : until);
            }
        }
        return -1;
    }
}
