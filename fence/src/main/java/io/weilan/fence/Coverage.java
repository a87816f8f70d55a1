package io.weilan.fence;

import io.weilan.core.BadInputException;
import io.weilan.core.Position;
import io.weilan.core.Wgs84;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The discs within which a set is known to hold every fence. A verdict outside them is flagged.
 *
 * <p>Immutable, so any thread may use it. Only {@link #with} allocates.
 */
public final class Coverage {
    /** For fences whose source names no area. */
    public static final Coverage EVERYWHERE = new Coverage(new Disc(new Position(0, 0), Double.POSITIVE_INFINITY));

    public static final Coverage NONE = new Coverage();

    private final Disc[] discs;

    private Coverage(Disc... discs) {
        this.discs = discs;
    }

    public Coverage with(Position centre, double radiusMetres) {
        if (!(radiusMetres >= 0)) {
            throw new BadInputException("the radius of coverage, " + radiusMetres + " m, is not 0 or more");
        }
        if (covers(centre, radiusMetres)) {
            return this;
        }
        Stream<Disc> kept =
                Arrays.stream(discs).filter(old -> old.centre.metresTo(centre) + old.radiusMetres > radiusMetres);
        return new Coverage(
                Stream.concat(kept, Stream.of(new Disc(centre, radiusMetres))).toArray(Disc[]::new));
    }

    /** Whether one of the discs holds all of the given one. */
    public boolean covers(Position centre, double radiusMetres) {
        return depthMetres(centre.latDegrees(), centre.lonDegrees()) >= radiusMetres;
    }

    /** How far a place is inside the disc that holds it best; negative outside them all. */
    double depthMetres(double latDegrees, double lonDegrees) {
        double depth = Double.NEGATIVE_INFINITY;
        for (Disc disc : discs) {
            double metres =
                    Wgs84.distanceMetres(disc.centre.latDegrees(), disc.centre.lonDegrees(), latDegrees, lonDegrees);
            depth = Math.max(depth, disc.radiusMetres - metres);
        }
        return depth;
    }

    private record Disc(Position centre, double radiusMetres) {}
}
