package io.weilan.fence.plan;

import io.weilan.core.AircraftState;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import io.weilan.fence.engine.Airspace;
import io.weilan.fence.engine.Findings;
import io.weilan.fence.engine.Probe;
import io.weilan.fence.plane.LocalFrame;
import io.weilan.fence.plane.Mercator;
import java.util.ArrayList;
import java.util.List;

/** Flies the legs of a plan through the exact engine. Distances are from the start of the plan, and give the times. */
public final class LegCheck {
    /** A leg is cut so that its geodesic is at most this far from the constant course that is checked. */
    private static final double BEND_METRES = 0.1;

    private static final double LONGEST_PIECE_METRES = 10_000;

    /** The aircraft may be this many times faster or slower than planned, and so many seconds late. */
    private static final double PACE_ERROR = 1.25;

    private static final double LATE_SECONDS = 10;

    /** On the way to or from the ground, nothing lower than this is checked. */
    private static final double GROUND_METRES = 0.5;

    /** What the last check met. */
    final Findings met = new Findings(4);

    private final Probe probe;
    private final AircraftState start;
    private final AircraftState place = new AircraftState();
    private final LocalFrame frame = new LocalFrame();
    private final double metresPerSecond;

    public LegCheck(Airspace airspace, AircraftState start, double metresPerSecond) {
        probe = new Probe(airspace);
        this.start = start;
        this.metresPerSecond = metresPerSecond;
        place.copyFrom(start);
    }

    Airspace airspace() {
        return probe.airspace();
    }

    /** The number of a fence that the last check met. */
    public int blocker() {
        return met.fence(0);
    }

    /** Whether the aircraft may be over a place, anywhere between two heights, after so many metres. */
    public boolean isFree(
            Position at, double heightMetres, double otherHeightMetres, Clearance clearance, double flownMetres) {
        double low = Math.min(heightMetres, otherHeightMetres);
        double bottom = low < GROUND_METRES ? GROUND_METRES : low - clearance.verticalMetres();
        double top = Math.max(bottom, Math.max(heightMetres, otherHeightMetres) + clearance.verticalMetres());
        double climbMetres = Math.abs(heightMetres - otherHeightMetres);
        return !aim(at, (bottom + top) / 2, flownMetres, 5 * climbMetres)
                .size(clearance.horizontalMetres(), (top - bottom) / 2)
                .sweep(0, 0, 0, 0, met);
    }

    /** Whether a leg is free, along which the height changes evenly. */
    public boolean isFree(
            Position from,
            Position to,
            double heightMetres,
            double climbMetres,
            Clearance clearance,
            double flownMetres) {
        List<Position> ends = pieces(from, to);
        Position begin = from;
        double climb = climbMetres / ends.size();
        double metres = flownMetres;
        for (int i = 0; i < ends.size(); i++) {
            frame.origin(begin.latE7(), begin.lonE7())
                    .measure(ends.get(i).latE7(), ends.get(i).lonE7());
            double seconds = Math.max(1, frame.metres());
            boolean meets = aim(begin, heightMetres + i * climb, metres, frame.metres() + 5 * Math.abs(climb))
                    .size(clearance.horizontalMetres() + BEND_METRES, clearance.verticalMetres())
                    .sweep(frame.northMetres() / seconds, frame.eastMetres() / seconds, climb / seconds, seconds, met);
            if (meets) {
                return false;
            }
            begin = ends.get(i);
            metres += frame.metres();
        }
        return true;
    }

    /** The ends of the pieces in which a leg is checked. They become waypoints, so what is flown is what was checked. */
    public List<Position> pieces(Position from, Position to) {
        frame.origin(from.latE7(), from.lonE7()).measure(to.latE7(), to.lonE7());
        double poleward = Math.toRadians(Math.max(Math.abs(from.latDegrees()), Math.abs(to.latDegrees())));
        double bendMetres = frame.metres()
                * Math.abs(frame.eastMetres())
                * Math.tan(poleward)
                / (8 * Wgs84.EQUATORIAL_RADIUS_METRES);
        int count =
                (int) Math.ceil(Math.max(Math.sqrt(bendMetres / BEND_METRES), frame.metres() / LONGEST_PIECE_METRES));
        List<Position> ends = new ArrayList<>();
        double y = Mercator.y(from.latE7());
        double dx = LocalFrame.wrapE7((long) to.lonE7() - from.lonE7());
        double dy = Mercator.y(to.latE7()) - y;
        for (int i = 1; i < count; i++) {
            ends.add(position(from.lonE7() + dx * i / count, y + dy * i / count));
        }
        ends.add(to);
        return ends;
    }

    /** Of a point of the plane. */
    Position position(double x, double y) {
        return new Position(Mercator.latE7(y, start.latE7()), LocalFrame.wrapE7(Math.round(x)));
    }

    /** A metre of climb takes about as long as five of level flight, which the callers allow for in the length. */
    private Probe aim(Position at, double heightMetres, double flownMetres, double lengthMetres) {
        return probe.from(place.positionE7(at.latE7(), at.lonE7()))
                .offset(0, 0, heightMetres - start.heightMetres())
                .during(
                        flownMetres / metresPerSecond / PACE_ERROR,
                        (flownMetres + lengthMetres) / metresPerSecond * PACE_ERROR + LATE_SECONDS);
    }
}
