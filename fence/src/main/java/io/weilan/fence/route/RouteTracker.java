package io.weilan.fence.route;

import io.weilan.core.AircraftState;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps an aircraft to a protection area: how far off the track it is, how far along, and when it will be outside.
 *
 * <p>The aircraft is expected to turn with the route, so no exit is predicted until it drifts: until it moves away
 * from the track and is beyond its tolerance, X or Z, or will be within 3 s. The branches are part of the area, and
 * over a site the area has no floor.
 *
 * <p>It belongs to one thread, but may be made on another. Only making one allocates. An update takes time in
 * proportion to the number of legs.
 */
public final class RouteTracker {
    /** No exit later than this is reported. */
    public static final double HORIZON_SECONDS = 60;

    /** Two cells that touch leave no gap, whatever the rounding. */
    private static final double SEAM_SECONDS = 1e-6;

    private final ProtectionArea area;
    private final Leg[] legs;
    private final double lengthMetres;
    private final int waypointCount;
    private final int[] targetWaypoints;

    /** Those of the nominal track, then those that widen the turns. */
    private final Cell[] cells;

    private final int trackCells;
    private final Vector[] sites;
    private final double[] siteHeightsMetres;
    private final Drift drift;
    private final Progress progress;
    private final Cell.Section section = new Cell.Section();
    private final Vector position = new Vector();
    private final Vector velocity = new Vector();
    private final Span inside = new Span();
    private final Span part = new Span();
    private final double[] enterSeconds;
    private final double[] leaveSeconds;

    private double heightMetres;
    private double groundMetresPerSecond;
    private double upMetresPerSecond;
    private double secondsToLeave = Double.NaN;
    private double crossTrackMetres = Double.NaN;
    private double verticalErrorMetres = Double.NaN;
    private double mainRouteMetres;
    private int targetWaypoint;

    public RouteTracker(ProtectionArea area) {
        this.area = area;
        margins(0, 0);
        legs = area.legs().toArray(Leg[]::new);
        lengthMetres = area.lengthMetres();
        List<Waypoint> waypoints = area.route().waypoints();
        waypointCount = waypoints.size();
        targetWaypoints = targetWaypoints(waypoints);
        Cell[] track = cells(false).toArray(Cell[]::new);
        trackCells = track.length;
        cells = Stream.concat(Stream.of(track), cells(true)).toArray(Cell[]::new);
        int[] previous = previousCells(track);
        drift = new Drift(track, previous, area.tolerances());
        progress = new Progress(area, legs, track, previous);
        List<Site> allSites = area.route().sites();
        sites = allSites.stream().map(site -> Vector.of(site.position())).toArray(Vector[]::new);
        siteHeightsMetres = allSites.stream().mapToDouble(Site::heightMetres).toArray();
        enterSeconds = new double[cells.length];
        leaveSeconds = new double[cells.length];
    }

    /**
     * Judges a state and returns {@link #secondsToLeave()}. A state without a position, a height or a finite velocity
     * gives NaN and leaves the progress where it was.
     */
    public double update(AircraftState state) {
        double groundSpeed = state.groundSpeedMetresPerSecond();
        double up = state.upMetresPerSecond();
        if (!state.hasPosition() || !Double.isFinite(state.heightMetres() + groundSpeed + up * up)) {
            secondsToLeave = Double.NaN;
            crossTrackMetres = Double.NaN;
            verticalErrorMetres = Double.NaN;
            return secondsToLeave;
        }
        position.onEllipsoid(state.latDegrees(), state.lonDegrees());
        velocity.level(position, state.northMetresPerSecond(), state.eastMetresPerSecond());
        heightMetres = state.heightMetres();
        upMetresPerSecond = up;
        groundMetresPerSecond = groundSpeed;
        standOnSite();
        double speed = Math.sqrt(groundSpeed * groundSpeed + upMetresPerSecond * upMetresPerSecond);
        for (int i = 0; i < trackCells; i++) {
            cells[i].see(position, heightMetres, velocity, upMetresPerSecond);
        }
        progress.update(speed);
        measure(progress.cell());
        double seconds = driftSeconds(speed);
        if (seconds <= HORIZON_SECONDS) {
            seconds = Math.max(seconds, straightSeconds());
        }
        secondsToLeave = seconds <= HORIZON_SECONDS ? seconds : Double.POSITIVE_INFINITY;
        return secondsToLeave;
    }

    /**
     * Narrows the corridor by these margins from now on, but never to less than its tolerances, X and Z. A monitor that
     * follows the tracker sets them on each pass.
     */
    public RouteTracker margins(double horizontalMetres, double verticalMetres) {
        Tolerances tolerances = area.tolerances();
        section.radiusMetres = tolerances.halfWidthMetres() - share(horizontalMetres, tolerances.horizontalMetres());
        section.halfHeightMetres = tolerances.halfHeightMetres() - share(verticalMetres, tolerances.verticalMetres());
        return this;
    }

    /**
     * When the aircraft of the last update leaves the area if it does not turn with the route. Beyond {@link
     * #HORIZON_SECONDS} it means "at least". NaN when not known.
     */
    public double secondsOnHeldCourse() {
        return Double.isNaN(secondsToLeave) ? Double.NaN : straightSeconds();
    }

    /** Whether the aircraft of the last update comes no nearer to the leg that is being flown. */
    public boolean movesOffTrack() {
        Cell cell = progress.cell();
        double onward = cell.nearestFractionRate();
        return !Double.isNaN(secondsToLeave)
                && cell.alongError() * (cell.alongRate - onward * cell.planMetres)
                                + cell.right * cell.rightRate
                                + cell.aboveError() * (cell.aboveRate - onward * cell.climbMetres)
                        >= 0;
    }

    /** Puts the progress back to the take-off site, for another flight. */
    public void reset() {
        progress.reset();
        mainRouteMetres = 0;
        targetWaypoint = 0;
    }

    public ProtectionArea area() {
        return area;
    }

    /** 0 when outside, infinity for no exit within {@link #HORIZON_SECONDS}, NaN when not known. */
    public double secondsToLeave() {
        return secondsToLeave;
    }

    /** From the leg being flown, positive to its right; on a vertical leg, the distance from it. NaN when not known. */
    public double crossTrackMetres() {
        return crossTrackMetres;
    }

    /** Positive above the nominal track. NaN when either height is not known. */
    public double verticalErrorMetres() {
        return verticalErrorMetres;
    }

    /** The leg being flown. */
    public Leg leg() {
        return legs[legIndex()];
    }

    /** Whether the aircraft is flying an emergency branch. */
    public boolean isOnBranch() {
        return progress.isOnBranch();
    }

    /** Along the main route. It stands still on a branch. */
    public double progressMetres() {
        return mainRouteMetres;
    }

    /** {@link #progressMetres()} as a share of the main route, 0 to 100. */
    public double progressPercent() {
        return lengthMetres == 0 ? 0 : Math.min(100, 100 * mainRouteMetres / lengthMetres);
    }

    /** Departure, cruise and approach points together: {@code total} of MH/T 2011 table 20. */
    public int waypointCount() {
        return waypointCount;
    }

    /** The one being flown to, counted from 0, and the last once all are passed: {@code curr} of table 20. */
    public int targetWaypoint() {
        return targetWaypoint;
    }

    int legIndex() {
        return progress.cell().stretch.leg();
    }

    /** How much of {@link #leg()} is behind the aircraft, 0 to 1. */
    double legFraction() {
        Stretch stretch = progress.cell().stretch;
        return stretch.beginFraction()
                + progress.cell().nearestFraction() * (stretch.endFraction() - stretch.beginFraction());
    }

    private static double share(double marginMetres, double toleranceMetres) {
        return marginMetres > 0 ? Math.min(marginMetres, toleranceMetres) : 0;
    }

    private Stream<Cell> cells(boolean widening) {
        return area.stretches().stream()
                .filter(stretch -> stretch.widening() == widening)
                .map(stretch -> new Cell(stretch, legs[stretch.leg()], area.tolerances(), section));
    }

    private int[] targetWaypoints(List<Waypoint> waypoints) {
        int[] targets = new int[legs.length];
        int target = 0;
        for (int i = 1; i < legs.length && legs[i].isOnMainRoute(); i++) {
            // A point that repeats the one before it has no leg, so more than one may have been passed.
            int reached = waypoints.subList(target, waypoints.size()).indexOf(legs[i].from());
            boolean left = reached == 0
                    || (reached > 0
                            && legs[i - 1]
                                    .to()
                                    .position()
                                    .equals(waypoints.get(target).position()));
            target = Math.min(waypoints.size() - 1, left ? target + reached + 1 : target);
            targets[i] = target;
        }
        return targets;
    }

    private int[] previousCells(Cell[] track) {
        int[] previous = new int[track.length];
        int[] lastCellOfLeg = new int[legs.length];
        for (int i = 0; i < track.length; i++) {
            Stretch stretch = track[i].stretch;
            int previousLeg = area.previousLeg(stretch.leg());
            previous[i] = stretch.beginFraction() > 0 || previousLeg < 0 ? i - 1 : lastCellOfLeg[previousLeg];
            lastCellOfLeg[stretch.leg()] = i;
        }
        return previous;
    }

    /** Nobody leaves through the ground, and a site's height is often known only roughly. */
    private void standOnSite() {
        double radius = area.tolerances().halfWidthMetres();
        double groundMetres = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sites.length; i++) {
            if (position.squaredDistanceTo(sites[i]) <= radius * radius) {
                groundMetres = Math.min(groundMetres, siteHeightsMetres[i]);
            }
        }
        if (heightMetres <= groundMetres && groundMetres < Double.POSITIVE_INFINITY) {
            heightMetres = groundMetres;
            upMetresPerSecond = 0;
        }
    }

    private void measure(Cell cell) {
        // A leg less steep than 45 degrees is measured straight up and down, a steeper one on the level.
        boolean shallow = cell.planMetres > Math.abs(cell.climbMetres);
        double fraction = 0;
        if (!cell.isPoint()) {
            fraction = shallow ? cell.along / cell.planMetres : cell.above / cell.climbMetres;
            fraction = Math.max(0, Math.min(1, fraction));
        }
        double along = cell.along - fraction * cell.planMetres;
        double distance = Math.sqrt(along * along + cell.right * cell.right);
        crossTrackMetres = cell.planMetres > 0 && cell.right < 0 ? -distance : distance;
        verticalErrorMetres = cell.hasHeights ? cell.above - fraction * cell.climbMetres : Double.NaN;
        if (!progress.isOnBranch()) {
            mainRouteMetres = progress.flownMetres();
            targetWaypoint = targetWaypoints[legIndex()];
        }
    }

    /** The longest that any stretch round the aircraft gives it, since it may be following any of them. */
    private double driftSeconds(double speed) {
        double seconds = 0;
        for (int i = 0; i < trackCells && seconds <= HORIZON_SECONDS; i++) {
            if (holdsAircraft(cells[i])) {
                seconds = Math.max(seconds, drift.secondsToLeave(i, speed));
            }
        }
        return seconds;
    }

    private boolean holdsAircraft(Cell cell) {
        if (!cell.mayBeWithin(0, position)) {
            return false;
        }
        cell.timesInside(0, 0, 0, inside, part);
        return inside.holds(0);
    }

    /** When the aircraft is first in no cell, if it holds its velocity. */
    private double straightSeconds() {
        int count = 0;
        for (Cell cell : cells) {
            if (cell.mayBeWithin(groundMetresPerSecond * HORIZON_SECONDS, position)) {
                cell.see(position, heightMetres, velocity, upMetresPerSecond);
                cell.timesInside(cell.alongRate, cell.rightRate, cell.aboveRate, inside, part);
                if (inside.begin <= inside.end && inside.end > 0) {
                    enterSeconds[count] = inside.begin;
                    leaveSeconds[count++] = inside.end;
                }
            }
        }
        double seconds = 0;
        for (boolean grew = true; grew && seconds <= HORIZON_SECONDS; ) {
            grew = false;
            for (int i = 0; i < count; i++) {
                if (enterSeconds[i] <= seconds + SEAM_SECONDS && leaveSeconds[i] > seconds) {
                    seconds = leaveSeconds[i];
                    grew = true;
                }
            }
        }
        return seconds;
    }
}
