package io.weilan.core;

import java.util.List;

/**
 * An emergency branch: it leaves the route at a cruise point and ends on the ground.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param cruiseIndex the cruise point where it starts, counted from 0
 * @param points after that cruise point
 */
public record Branch(String name, int cruiseIndex, List<Waypoint> points, Site landing) {
    public Branch {
        points = List.copyOf(points);
        if (name.isBlank()) {
            throw new BadInputException("a branch has no name");
        }
    }
}
