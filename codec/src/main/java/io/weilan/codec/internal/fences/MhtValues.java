package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.text.Warnings;
import io.weilan.codec.internal.units.Heights;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.core.BadInputException;
import io.weilan.core.BufferedLine;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightFrame;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import java.util.List;

/** The codes and units that MH/T 2008 records and MH/T 2011 fence JSON share. Writing refuses what they cannot hold. */
public final class MhtValues {
    public static final int AIRPORT_SURFACE = 0;
    public static final int POLYGON = 1;
    public static final int SECTOR = 2;

    /** The top that is written for no ceiling. */
    public static final int NO_TOP = Integer.MAX_VALUE;

    /** The bytes of the word NONE as a little-endian integer. */
    public static final int ASCII_NONE = 0x454E4F4E;

    private static final List<FenceKind> KINDS =
            List.of(FenceKind.NO_FLY, FenceKind.OPEN, FenceKind.ON_APPLICATION, FenceKind.DESIGNATED_USERS);

    private MhtValues() {}

    public static FenceKind kind(long areaProperty) {
        if (areaProperty < 0 || areaProperty >= KINDS.size()) {
            throw new BadInputException("unknown area property " + areaProperty + "; it must be 0 to 3");
        }
        return KINDS.get((int) areaProperty);
    }

    public static boolean isNoCeiling(int topCentimetres) {
        return topCentimetres == NO_TOP
                || topCentimetres == -1
                || topCentimetres == Integer.MIN_VALUE
                || topCentimetres == ASCII_NONE;
    }

    public static HeightLimit ceiling(int topCentimetres, FenceKind kind, String id, Warnings warnings) {
        if (isNoCeiling(topCentimetres) || heights(kind, id, warnings).meansNoCeiling(topCentimetres)) {
            return HeightLimit.NO_CEILING;
        }
        if (topCentimetres < 0) {
            warnings.add(id, "the top is below the take-off point");
        }
        return HeightLimit.aboveTakeOff(LengthUnit.CENTIMETRE.toMetres(topCentimetres));
    }

    public static Heights heights(FenceKind kind, String id, Warnings warnings) {
        return new Heights(ZoneKinds.restricts(kind), cause -> warnings.add(id, cause));
    }

    public static int areaProperty(FenceKind kind) {
        if (!KINDS.contains(kind)) {
            throw new BadInputException("the format has no inclusion fences");
        }
        return KINDS.indexOf(kind);
    }

    public static int shapeCode(Shape shape) {
        if (shape instanceof Polygon polygon) {
            if (!polygon.holes().isEmpty()) {
                throw new BadInputException("the format has no holes");
            }
            if (polygon.edges() != Polygon.Edges.GEODESIC) {
                throw new BadInputException("the format has no edges that are straight in longitude and latitude");
            }
            return POLYGON;
        }
        if (shape instanceof BufferedLine) {
            throw new BadInputException("the format has no buffered lines");
        }
        return shape instanceof Sector ? SECTOR : AIRPORT_SURFACE;
    }

    public static int topCentimetres(Volume volume, FenceKind kind) {
        if (volume.floor().isBounded()) {
            throw new BadInputException("the format has no floors");
        }
        if (!volume.ceiling().isBounded()) {
            return NO_TOP;
        }
        if (volume.ceiling().frame() != HeightFrame.TAKE_OFF) {
            throw new BadInputException("the format has only heights above the take-off point");
        }
        int top = centimetres(volume.ceiling().metres());
        if (isNoCeiling(top) || (top == 0 && kind != FenceKind.OPEN)) {
            throw new BadInputException("a top of " + top + " cm would be read as no ceiling");
        }
        return top;
    }

    public static int centimetres(double metres) {
        return exactly(metres * 100, metres + " m is not a whole number of centimetres that fits the format");
    }

    public static int beginTenths(Sector sector) {
        return sector.isCircle() ? 0 : tenths(sector.beginDegrees());
    }

    public static int endTenths(Sector sector) {
        return sector.isCircle() ? 3600 : tenths(sector.endDegrees());
    }

    private static int tenths(double degrees) {
        return exactly(degrees * 10, "the bearing " + degrees + " is not a whole number of tenths of a degree");
    }

    private static int exactly(double value, String otherwise) {
        int whole = (int) Math.rint(value);
        if (Math.abs(value - whole) > 1e-6) {
            throw new BadInputException(otherwise);
        }
        return whole;
    }
}
