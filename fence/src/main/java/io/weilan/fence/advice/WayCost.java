package io.weilan.fence.advice;

import io.weilan.core.AircraftState;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.engine.ProximitySearch;

/** Rates places at the aircraft's height as ways out: by their distance, and by what the straight way there meets. */
public final class WayCost {
    private static final int BUDGET_UNITS = 800;

    /** The offset and the caller's sine and cosine cost about as much as a small search. */
    private static final int OVERHEAD_UNITS = 10;

    /** A way that crosses a further fence, or only passes close to one, counts as this many times longer. */
    private static final double CROSSING_FACTOR = 4;

    private static final double GRAZING_FACTOR = 2;
    private static final double PENALTY_METRES = 50;
    private static final double SLACK_METRES = 0.1;

    final AircraftState origin = new AircraftState();
    final Probe probe;
    double clearanceMetres;
    double halfHeightMetres;
    double freeSeconds;

    /** Counts the work done. The user resets it. */
    long usedUnits;

    /** Whether the way that was rated last crosses a further fence. */
    boolean crosses;

    private final Findings findings = new Findings(8);
    private double marginMetres;
    private double passingMetres;
    private boolean inForbiddenAir;

    public WayCost(Probe probe) {
        this.probe = probe;
    }

    /**
     * Says what a place must be like.
     *
     * @param clearance by which the place must be free, margin included
     * @param seconds for which it must stay free
     */
    public WayCost require(double margin, double clearance, double halfHeight, double seconds) {
        marginMetres = margin;
        clearanceMetres = clearance;
        halfHeightMetres = halfHeight;
        freeSeconds = seconds;
        return this;
    }

    /** The way should pass other fences at this distance, or at the state's own if that is less. */
    public WayCost from(AircraftState state, double wantedPassingMetres) {
        origin.copyFrom(state);
        probe.budget().allow(BUDGET_UNITS);
        ProximitySearch now = probe.from(origin).proximity();
        inForbiddenAir = now.forbiddenBy() != ProximitySearch.FREE;
        passingMetres = !inForbiddenAir && now.findNearest(false, wantedPassingMetres)
                ? Math.max(0, now.metres() - SLACK_METRES)
                : wantedPassingMetres;
        usedUnits += probe.budget().used();
        return this;
    }

    /** In metres; infinity if the place will not do. Only an aircraft in forbidden air may cross a further fence. */
    double of(double north, double east) {
        double metres = Math.sqrt(north * north + east * east);
        probe.budget().allow(BUDGET_UNITS);
        boolean free = probe.from(origin)
                .offset(north, east, 0)
                .size(clearanceMetres, halfHeightMetres)
                .staysFree(freeSeconds);
        crosses = free
                && (meets(north, east, 0, 0)
                        || meets(north, east, Math.min(marginMetres, passingMetres), halfHeightMetres));
        double cost = metres;
        if (!free || (crosses && !inForbiddenAir)) {
            cost = Double.POSITIVE_INFINITY;
        } else if (crosses) {
            cost = CROSSING_FACTOR * metres + PENALTY_METRES;
        } else if (meets(north, east, passingMetres, halfHeightMetres)) {
            cost = GRAZING_FACTOR * metres + PENALTY_METRES;
        }
        usedUnits += probe.budget().used() + OVERHEAD_UNITS;
        return cost;
    }

    /** Whether the way meets a fence that it does not start in. In forbidden air, a search cut short is no bar. */
    private boolean meets(double north, double east, double radiusMetres, double halfHeight) {
        probe.from(origin).during(0, 0).size(radiusMetres, halfHeight).sweep(north, east, 0, 1, findings);
        return findings.firstAhead() < findings.size() || (probe.budget().isSpent() && !inForbiddenAir);
    }
}
