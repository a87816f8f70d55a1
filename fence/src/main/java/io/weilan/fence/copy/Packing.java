package io.weilan.fence.copy;

import io.weilan.core.AircraftState;
import io.weilan.core.Fence;
import io.weilan.core.HeightFrame;
import io.weilan.core.HeightLimit;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import io.weilan.core.Wgs84;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Fills a store once: the allowed area first, and then the restrictions from the nearest on. */
final class Packing {
    private record Zone(Shape shape, Geometry area, double metres) {}

    private static final double[] TOLERANCES_METRES = {0.1, 1, 2, 5, 10, 20};
    /** An allowed area cannot be cut to the aircraft's surroundings, so it may have to be coarser. */
    private static final double[] INCLUSION_TOLERANCES_METRES = {0.1, 1, 2, 5, 10, 20, 50};
    /** A restriction that does not fit whole is cut to a square that reaches this far from the aircraft. */
    private static final double[] CUTS_METRES = {50_000, 2000, 500};

    private static final double LARGEST_CIRCLE_METRES = 5000;
    private static final double LARGEST_INCLUSION_METRES = 200_000;
    private static final int FAIR_VERTICES = 8;
    /** The aircraft must stay clear of a new shape for this long, to allow for the upload. */
    private static final double UPLOAD_SECONDS = 1.5;

    private final AircraftState state;
    private final CopyPlanner.Store store;
    private final double growthMetres;
    private final FlatMap map;
    private final Point aircraft;
    private final Position soon;
    private final List<FlatShape> shapes = new ArrayList<>();
    private Room room;
    private int leftOut;
    private boolean postponed;
    private boolean provisional;
    private double completeWithinMetres = CopyPlanner.REACH_METRES;

    Packing(AircraftState state, CopyPlanner.Store store, double growthMetres) {
        this.state = state;
        this.store = store;
        this.growthMetres = growthMetres;
        room = store.room();
        map = new FlatMap(state);
        aircraft = FlatMap.FACTORY.createPoint(map.point(state.latDegrees(), state.lonDegrees()));
        double metres = UPLOAD_SECONDS * state.groundSpeedMetresPerSecond();
        soon = Wgs84.destination(
                new Position(state.latE7(), state.lonE7()),
                Wgs84.courseDegrees(state.northMetresPerSecond(), state.eastMetresPerSecond()),
                metres);
    }

    /** Whether something was left out or drawn tighter only because the aircraft is in its way. */
    boolean isProvisional() {
        return provisional || postponed;
    }

    /** Up to this distance, every restriction that can be copied is in the plan. */
    double completeWithinMetres() {
        return completeWithinMetres;
    }

    CopyPlanner.Plan pack(List<List<Fence>> groups, List<Fence> restrictions) {
        List<Zone> zones = new ArrayList<>();
        for (Fence fence : restrictions) {
            leftOut += fence.volumes().stream().allMatch(Packing::hasEveryHeight) ? 0 : 1;
            fence.volumes().stream()
                    .filter(Packing::hasEveryHeight)
                    .forEach(volume -> zones.add(zone(volume.shape(), map.area(volume.shape()))));
        }
        List<Geometry> limits =
                new ArrayList<>(groups.stream().map(this::footprint).toList());
        for (Zone zone : List.copyOf(zones)) {
            Geometry hole = holeRoundAircraft(zone.area());
            if (hole != null) {
                zones.remove(zone);
                limits.add(hole);
            }
        }
        confine(limits, zones);
        zones.sort(Comparator.comparingDouble(Zone::metres));
        for (int i = 0; i < zones.size(); i++) {
            if (!exclude(zones.get(i), i < zones.size() - 1)) {
                leftOut++;
                completeWithinMetres =
                        Math.min(completeWithinMetres, zones.get(i).metres());
            }
        }
        return new CopyPlanner.Plan(shapes, leftOut, postponed);
    }

    /** An autopilot's shape has no heights, so it would forbid the legal flight above or below any other volume. */
    private static boolean hasEveryHeight(Volume volume) {
        HeightLimit floor = volume.floor();
        return !volume.ceiling().isBounded()
                && (!floor.isBounded() || (floor.frame() == HeightFrame.GROUND && floor.metres() <= 0));
    }

    private Zone zone(Shape shape, Geometry area) {
        return new Zone(shape, area, area.isEmpty() ? Double.POSITIVE_INFINITY : area.distance(aircraft));
    }

    private Geometry footprint(List<Fence> group) {
        return FlatMap.union(group.stream()
                .flatMap(fence -> fence.volumes().stream())
                .map(volume -> map.area(volume.shape()))
                .toList());
    }

    /** An autopilot's polygon has no holes, so an aircraft in one is kept in by an inclusion. */
    private @Nullable Geometry holeRoundAircraft(Geometry area) {
        for (Polygon piece : FlatMap.pieces(area)) {
            for (int i = 0; i < piece.getNumInteriorRing(); i++) {
                Polygon hole = FlatMap.FACTORY.createPolygon(piece.getInteriorRingN(i));
                if (hole.contains(aircraft)) {
                    return OverlayNGRobust.overlay(hole, area, OverlayNG.DIFFERENCE);
                }
            }
        }
        return null;
    }

    /** Adds one inclusion for the piece of the allowed area that the aircraft is in. Its holes become zones. */
    private void confine(List<Geometry> limits, List<Zone> zones) {
        if (limits.isEmpty()) {
            return;
        }
        Geometry allowed = limits.stream()
                .reduce((one, other) -> FlatMap.union(
                        List.copyOf(FlatMap.pieces(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION)))))
                .orElseThrow();
        Polygon piece = nearestPiece(allowed);
        if (piece == null
                || !store.mayConfine()
                || piece.getEnvelopeInternal().getDiameter() > LARGEST_INCLUSION_METRES) {
            leftOut++;
            return;
        }
        for (int i = 0; i < piece.getNumInteriorRing(); i++) {
            Polygon hole = FlatMap.FACTORY.createPolygon(piece.getInteriorRingN(i));
            zones.add(zone(
                    io.weilan.core.Polygon.of(
                            map.shape(hole.getExteriorRing(), false).points()),
                    hole));
        }
        Polygon outline = FlatMap.FACTORY.createPolygon(piece.getExteriorRing());
        int vertices = share(!zones.isEmpty());
        boolean breached = !outline.contains(aircraft);
        leftOut += place(growth -> inclusion(outline, growth, vertices), breached) ? 0 : 1;
    }

    private List<FlatShape> inclusion(Polygon outline, double growth, int vertices) {
        for (double tolerance : INCLUSION_TOLERANCES_METRES) {
            Geometry simple = FlatMap.simplify(outline, true, growth, tolerance);
            Polygon piece = simple == null ? null : nearestPiece(simple);
            if (piece != null && piece.getExteriorRing().getNumPoints() - 1 <= vertices) {
                return List.of(map.shape(piece.getExteriorRing(), true));
            }
        }
        return List.of();
    }

    private boolean exclude(Zone zone, boolean moreFollow) {
        boolean breached = zone.metres() == 0;
        if (zone.shape() instanceof Sector sector
                && sector.isCircle()
                && sector.radiusMetres() <= LARGEST_CIRCLE_METRES) {
            return place(
                    growth -> List.of(
                            new FlatShape(false, List.of(sector.origin()), Math.ceil(sector.radiusMetres() + growth))),
                    breached);
        }
        int vertices = share(moreFollow);
        if (vertices < 3) {
            return false;
        }
        for (double cutMetres : CUTS_METRES) {
            Geometry part = cut(zone.area(), cutMetres);
            if (!part.isEmpty() && place(growth -> exclusions(part, growth, vertices), breached)) {
                if (!part.equalsExact(zone.area())) {
                    completeWithinMetres = Math.min(completeWithinMetres, cutMetres);
                }
                return true;
            }
        }
        return false;
    }

    private List<FlatShape> exclusions(Geometry area, double growth, int vertices) {
        for (double tolerance : TOLERANCES_METRES) {
            Geometry simple = FlatMap.simplify(area, false, growth, tolerance);
            List<FlatShape> pieces = simple == null
                    ? List.of()
                    : FlatMap.pieces(simple).stream()
                            .map(piece -> map.shape(piece.getExteriorRing(), false))
                            .toList();
            if (!pieces.isEmpty()
                    && pieces.stream().mapToInt(piece -> piece.points().size()).sum() <= vertices) {
                return pieces;
            }
        }
        return List.of();
    }

    /**
     * Adds the shapes at the full growth, or at none if the aircraft is in the way of that. On the ground, an aircraft
     * that breaches the real fence is covered on purpose, so that the autopilot refuses to arm.
     */
    private boolean place(DoubleFunction<List<FlatShape>> atGrowth, boolean breached) {
        for (double growth : new double[] {growthMetres, 0}) {
            List<FlatShape> drawn = atGrowth.apply(growth);
            if (drawn.isEmpty() || !room.holds(drawn)) {
                return false;
            }
            if ((breached && !store.flying()) || drawn.stream().noneMatch(this::isInTheWay)) {
                shapes.addAll(drawn);
                room = room.less(drawn);
                return true;
            }
            provisional = true;
            // To take a shape away as the aircraft comes at it would be the worst moment.
            postponed |= store.flying() && store.present().stream().anyMatch(this::isInTheWay);
        }
        return false;
    }

    private boolean isInTheWay(FlatShape shape) {
        return shape.forbids(state.latE7(), state.lonE7()) || shape.forbids(soon.latE7(), soon.lonE7());
    }

    /** One shape takes at most half of the room that is left, while others wait. */
    private int share(boolean moreFollow) {
        int all = room.vertices();
        return moreFollow ? Math.min(all, Math.max(FAIR_VERTICES, all / 2)) : all;
    }

    private Geometry cut(Geometry area, double metres) {
        double grid = metres / 4;
        Envelope square = new Envelope(
                new Coordinate(grid * Math.rint(aircraft.getX() / grid), grid * Math.rint(aircraft.getY() / grid)));
        square.expandBy(metres + grid);
        if (square.covers(area.getEnvelopeInternal())) {
            return area;
        }
        Geometry inside = OverlayNGRobust.overlay(area, FlatMap.FACTORY.toGeometry(square), OverlayNG.INTERSECTION);
        return FlatMap.union(List.copyOf(FlatMap.pieces(inside)));
    }

    private @Nullable Polygon nearestPiece(Geometry area) {
        return FlatMap.pieces(area).stream()
                .min(Comparator.comparingDouble(piece -> piece.distance(aircraft)))
                .orElse(null);
    }
}
