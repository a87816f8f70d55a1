package io.weilan.codec.zones.airspace;

import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.codec.internal.text.Numbers;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.BufferedLine;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The six shapes of the field {@code coor} (MH/T 2011 table E.3), in degrees and metres. */
final class AirspaceShapes {
    private static final Pattern BAR = Pattern.compile("[|;]");
    private static final int AIRPORT_PARTS = 16;
    private static final int MOST_NUMBERS = 5;

    private final String text;
    private final List<String> parts;
    private final boolean restricts;
    private final Consumer<String> warn;

    AirspaceShapes(String coor, boolean restricts, Consumer<String> warn) {
        text = Texts.plain(coor);
        parts = BAR.splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .limit(FenceList.MAX_VOLUMES + 1)
                .toList();
        if (parts.isEmpty() || parts.size() > FenceList.MAX_VOLUMES) {
            throw new BadInputException("coor must have from 1 to " + FenceList.MAX_VOLUMES + " parts");
        }
        this.restricts = restricts;
        this.warn = warn;
    }

    List<Shape> shapes(String shape) {
        return switch (shape) {
            case "0" -> Geohashes.shapes(parts, restricts);
            case "1" -> List.of(Rings.polygon(Rings.points(parts, AirspaceShapes::point)));
            case "2" -> {
                double[] values = numbers(text, 3, "longitude,latitude,radius");
                yield List.of(Sector.circle(position(values), values[2]));
            }
            case "3" -> {
                double[] values = numbers(text, 5, "longitude,latitude|radius|begin|end");
                yield List.of(new Sector(position(values), values[2], values[3], values[4]));
            }
            case "4" -> bufferedLine();
            case "5" -> List.of(airportSurface());
            default -> throw new BadInputException("shape is " + Texts.quote(shape) + "; it must be 0 to 5");
        };
    }

    private List<Shape> bufferedLine() {
        List<Position> points = new ArrayList<>();
        List<Double> reachMetres = new ArrayList<>();
        for (String part : parts) {
            boolean bareEnd = points.size() == parts.size() - 1 && part.indexOf(',') == part.lastIndexOf(',');
            double[] values = numbers(part, bareEnd ? 2 : 3, "longitude,latitude,width");
            points.add(position(values));
            reachMetres.add(bareEnd ? 0 : restricts ? values[2] : values[2] / 2);
        }
        warn.accept("table E.3 does not say whether a line's width is the whole or each side's; it is read as "
                + (restricts ? "each side's in a restriction" : "the whole in an open zone"));
        int last = points.size() - 1;
        BufferedLine line = new BufferedLine(points, reachMetres.subList(0, last));
        // A width belongs to the leg that begins at its point. The last point has no leg, so it gets a circle.
        return restricts && reachMetres.get(last) > reachMetres.get(last - 1)
                ? List.of(line, Sector.circle(points.get(last), reachMetres.get(last)))
                : List.of(line);
    }

    private AirportSurface airportSurface() {
        boolean closed =
                parts.size() == AIRPORT_PARTS + 1 && parts.get(AIRPORT_PARTS).equals(parts.get(0));
        if (parts.size() != AIRPORT_PARTS && !closed) {
            throw new BadInputException(
                    "an airport surface has 12 corners and 4 radii, not " + parts.size() + " parts");
        }
        List<Position> corners = new ArrayList<>();
        List<Double> radii = new ArrayList<>();
        Iterator<String> part = parts.iterator();
        for (int corner = 0; corner < AirportSurface.CORNER_NAMES.size(); corner++) {
            corners.add(point(part.next()));
            if (AirportSurface.ARC_STARTS.contains(corner)) {
                radii.add(numbers(part.next(), 1, "a radius")[0]);
            }
        }
        return new AirportSurface(corners, radii);
    }

    private static Position point(String part) {
        return position(numbers(part, 2, "longitude,latitude"));
    }

    private static Position position(double[] lonLat) {
        return Position.ofDegrees(lonLat[1], lonLat[0]);
    }

    private static double[] numbers(String part, int count, String form) {
        List<String> cells = Arrays.stream(part.split("[,|;]", MOST_NUMBERS + 2))
                .filter(cell -> !cell.isBlank())
                .toList();
        if (cells.size() != count) {
            throw new BadInputException(Texts.quote(part) + " in coor is not " + form);
        }
        return cells.stream().mapToDouble(Numbers::parse).toArray();
    }
}
