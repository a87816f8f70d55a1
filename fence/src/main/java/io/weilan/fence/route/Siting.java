package io.weilan.fence.route;

import io.weilan.core.BadInputException;
import io.weilan.core.Route;
import io.weilan.core.Site;
import io.weilan.core.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The rules of MH/T 4054 chapter 4 that need no fences. Each method returns what is wrong, in words.
 * An empty list means that the rule is met.
 *
 * <p>Any thread may call it. It allocates.
 */
public final class Siting {
    private static final double ABOVE_LOWEST_METRES = 40;
    private static final double ABOVE_HIGHEST_METRES = 120;

    private Siting() {}

    /**
     * §4.2: the cruise is more than 40 m above the terrain's lowest point, and nothing is more than 120 m above its
     * highest. Both are metres above sea level, so the route needs its take-off altitude.
     */
    public static List<String> heightBand(Route route, double lowestMetres, double highestMetres) {
        if (!(lowestMetres <= highestMetres) || !Double.isFinite(highestMetres - lowestMetres)) {
            throw new BadInputException("the terrain's lowest and highest points are " + lowestMetres + " m and "
                    + highestMetres + " m; they must be finite, the lowest first");
        }
        if (Double.isNaN(route.takeOffAltitudeMetres())) {
            throw new BadInputException("the height band needs the take-off altitude, and the route gives none");
        }
        List<String> faults = new ArrayList<>();
        double floor = lowestMetres + ABOVE_LOWEST_METRES;
        for (Waypoint point : route.cruise()) {
            double altitude = route.takeOffAltitudeMetres() + point.heightMetres();
            if (millimetres(altitude) <= millimetres(floor) && !Double.isNaN(altitude)) {
                faults.add(format("%s is at %.1f m; it must be above %.1f m", point.name(), altitude, floor));
            }
        }
        List<Waypoint> points = new ArrayList<>(route.waypoints());
        route.branches().forEach(branch -> points.addAll(branch.points()));
        double ceiling = highestMetres + ABOVE_HIGHEST_METRES;
        for (Waypoint point : points) {
            double altitude = route.takeOffAltitudeMetres() + point.heightMetres();
            if (Double.isNaN(altitude)) {
                faults.add(point.name() + " has no known height");
            } else if (millimetres(altitude) > millimetres(ceiling)) {
                faults.add(format("%s is at %.1f m; it must not be above %.1f m", point.name(), altitude, ceiling));
            }
        }
        return faults;
    }

    /** §4.1: a site's diameter must exceed this, which is the larger side of the protection area's cross-section. */
    public static double siteDiameterMetres(Tolerances tolerances) {
        return 2 * Math.max(tolerances.halfWidthMetres(), tolerances.halfHeightMetres());
    }

    /**
     * §4.1, for each site whose diameter is known.
     *
     * @param otherDiameterMetres of the sites for which the route gives none; NaN leaves them out
     */
    public static List<String> siteSizes(ProtectionArea area, double otherDiameterMetres) {
        double needed = siteDiameterMetres(area.tolerances());
        List<String> faults = new ArrayList<>();
        for (Site site : area.route().sites()) {
            double diameter = Double.isNaN(site.diameterMetres()) ? otherDiameterMetres : site.diameterMetres();
            if (diameter <= needed) {
                faults.add(format("%s is %.1f m across; it must be more than %.1f m", site.name(), diameter, needed));
            }
        }
        return faults;
    }

    /** Heights are rounded before they are compared, so that floating-point error decides no case on the limit. */
    private static long millimetres(double metres) {
        return Math.round(metres * 1000);
    }

    private static String format(String pattern, String name, double found, double limit) {
        return String.format(Locale.ROOT, pattern, name, found, limit);
    }
}
