package io.weilan.core;

/**
 * The plan view of a fence. Its boundary belongs to it.
 *
 * <p>Every shape is immutable, so any thread may use it. Making one allocates, and throws {@link BadInputException}
 * for what cannot be a fence.
 */
public sealed interface Shape permits Polygon, Sector, AirportSurface, BufferedLine {
    /** Fences are exact up to this latitude, north and south, and refused beyond it. */
    int MAX_LATITUDE_DEGREES = 80;

    /** The largest radius of a sector or an arc, and the largest width of a buffered line. */
    double MAX_RADIUS_METRES = 5_000_000;
}
