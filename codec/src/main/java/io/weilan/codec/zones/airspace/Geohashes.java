package io.weilan.codec.zones.airspace;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.BadInputException;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The grid cells of MH/T 2011 annex E.4. */
final class Geohashes {
    private static final String DIGITS = "0123456789bcdefghjkmnpqrstuvwxyz";
    private static final int SHORTEST = 6;
    private static final int LONGEST = 12;
    private static final int BITS_PER_DIGIT = 5;

    /** In degrees. Every bound is a short binary fraction, so neighbours compare exactly. */
    private record Box(double south, double north, double west, double east) {
        Shape toShape() {
            List<Position> corners = List.of(
                    Position.ofDegrees(south, west),
                    Position.ofDegrees(south, east),
                    Position.ofDegrees(north, east),
                    Position.ofDegrees(north, west));
            return new Polygon(Ring.of(corners), List.of(), Polygon.Edges.LON_LAT);
        }
    }

    private Geohashes() {}

    /** One rectangle for each run of neighbours from west to east. A code that is too short is a large cell. */
    static List<Shape> shapes(List<String> codes, boolean allowShort) {
        List<Box> cells = codes.stream()
                .map(code -> cell(code, allowShort ? 1 : SHORTEST))
                .sorted(Comparator.comparingDouble(Box::south)
                        .thenComparingDouble(Box::north)
                        .thenComparingDouble(Box::west))
                .toList();
        List<Shape> shapes = new ArrayList<>();
        Box run = cells.get(0);
        for (Box cell : cells) {
            if (cell.south == run.south && cell.north == run.north && cell.west <= run.east) {
                run = new Box(run.south, run.north, run.west, Math.max(run.east, cell.east));
            } else {
                shapes.add(run.toShape());
                FenceList.requireRoom(shapes.size());
                run = cell;
            }
        }
        shapes.add(run.toShape());
        return shapes;
    }

    private static Box cell(String code, int shortest) {
        String digits = code.toLowerCase(Locale.ROOT);
        if (digits.length() < shortest
                || digits.length() > LONGEST
                || digits.chars().anyMatch(c -> DIGITS.indexOf(c) < 0)) {
            throw new BadInputException(
                    Texts.quote(code) + " is not a geohash of " + SHORTEST + " to " + LONGEST + " characters");
        }
        // Longitude and latitude take the bits in turn, each bit halving the cell.
        double[] low = {-180, -90};
        double[] size = {360, 180};
        for (int bit = 0; bit < BITS_PER_DIGIT * digits.length(); bit++) {
            int digit = DIGITS.indexOf(digits.charAt(bit / BITS_PER_DIGIT));
            size[bit % 2] /= 2;
            low[bit % 2] += size[bit % 2] * ((digit >> (BITS_PER_DIGIT - 1 - bit % BITS_PER_DIGIT)) & 1);
        }
        return new Box(low[1], low[1] + size[1], low[0], low[0] + size[0]);
    }
}
