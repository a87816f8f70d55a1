package io.weilan.codec.mht2008;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.core.BadInputException;
import io.weilan.core.Ring;
import io.weilan.core.Wgs84;
import java.util.Objects;

/**
 * A flyweight that walks the MH/T 2008 records (table 6) in a buffer. All integers are little-endian.
 *
 * <pre>
 * id 32 | shape 1 | area property 1 | n 1 | n x (begin 4, end 4) | geometry | top 4
 *
 * point    longitude 4, latitude 4
 * airport  A1 A2 C2 r B2 B3 r C3 A3 A4 C4 r B4 B1 r C1 A1
 * polygon  N 4 | N points | the first point again, which may be left out
 * sector   origin | radius 4 | begin 4 | end 4
 * </pre>
 *
 * <p>It checks the length and layout of a record, and gives the values as stored; {@link Mht2008Reader} says what they
 * mean. It never moves the buffer's indexes. One thread. Only {@link #id()} and a refusal allocate.
 */
public final class RecordCursor {
    public static final int AIRPORT_SURFACE = MhtValues.AIRPORT_SURFACE;
    public static final int POLYGON = MhtValues.POLYGON;
    public static final int SECTOR = MhtValues.SECTOR;
    public static final int ID_BYTES = 32;

    private static final int ID_FIELD_BYTES = 25;
    private static final int SHAPE_OFFSET = 32;
    private static final int PROPERTY_OFFSET = 33;
    private static final int WINDOW_COUNT_OFFSET = 34;
    private static final int WINDOWS_OFFSET = 35;
    private static final int WINDOW_BYTES = 8;
    private static final int POINT_BYTES = 8;
    private static final int AIRPORT_BYTES = 120;
    private static final int SECTOR_BYTES = 20;
    private static final int[] CORNER_OFFSETS = {0, 8, 16, 28, 36, 48, 56, 64, 72, 84, 92, 104, 112};
    private static final int[] ARC_RADIUS_OFFSETS = {24, 44, 80, 100};

    private ByteBuf buffer = Unpooled.EMPTY_BUFFER;
    private int origin;
    private int limit;
    private int start;
    private int end;
    private int number;
    private int shape;
    private int points;
    private int pointCount;

    /** A cursor over no records. */
    public RecordCursor() {}

    /** Points the cursor before the first record of the buffer's readable bytes. */
    public RecordCursor wrap(ByteBuf records) {
        buffer = records;
        origin = records.readerIndex();
        limit = records.writerIndex();
        start = origin;
        end = origin;
        number = 0;
        return this;
    }

    /**
     * Moves to the next record; false when there is none.
     *
     * @throws BadInputException naming the record, its offset, its id and the cause, if it cannot be framed
     */
    public boolean next() {
        if (end == limit) {
            return false;
        }
        start = end;
        number++;
        require(start, WINDOWS_OFFSET);
        shape = buffer.getUnsignedByte(start + SHAPE_OFFSET);
        points = start + WINDOWS_OFFSET + WINDOW_BYTES * windowCount();
        int top = switch (shape) {
            case AIRPORT_SURFACE -> frameFixed(CORNER_OFFSETS.length, AIRPORT_BYTES);
            case POLYGON -> framePolygon();
            case SECTOR -> frameFixed(1, SECTOR_BYTES);
            default -> throw refuse("unknown shape " + shape + "; it must be 0, 1 or 2");
        };
        require(top, Integer.BYTES);
        end = top + Integer.BYTES;
        return true;
    }

    /** Of this record, from 1. */
    public int number() {
        return number;
    }

    /** Of this record, in bytes from the first. */
    public int offset() {
        return start - origin;
    }

    /** The length of the id without its padding; 0 if it is blank or not ASCII. */
    public int idLength() {
        int available = Math.min(ID_BYTES, limit - start);
        int length = 0;
        while (length < available && idByte(length) >= ' ' && idByte(length) <= '~') {
            length++;
        }
        if (length < available && idByte(length) != 0) {
            // The bytes after the four fields of the id are reserved, and may hold anything.
            length = length < ID_FIELD_BYTES ? 0 : ID_FIELD_BYTES;
        }
        while (length > 0 && idByte(length - 1) == ' ') {
            length--;
        }
        return length;
    }

    public byte idByte(int index) {
        return buffer.getByte(start + Objects.checkIndex(index, ID_BYTES));
    }

    /** Allocates. */
    public String id() {
        return buffer.toString(start, idLength(), US_ASCII).strip();
    }

    /** {@link #AIRPORT_SURFACE}, {@link #POLYGON} or {@link #SECTOR}. */
    public int shape() {
        return shape;
    }

    public int areaProperty() {
        return buffer.getUnsignedByte(start + PROPERTY_OFFSET);
    }

    public int windowCount() {
        return buffer.getUnsignedByte(start + WINDOW_COUNT_OFFSET);
    }

    public long windowBeginSeconds(int window) {
        return buffer.getUnsignedIntLE(windowAt(window));
    }

    public long windowEndSeconds(int window) {
        return buffer.getUnsignedIntLE(windowAt(window) + Integer.BYTES);
    }

    /** 13 for an airport surface, whose last point repeats A1; N for a polygon; 1, the origin, for a sector. */
    public int pointCount() {
        return pointCount;
    }

    public int lonE7(int point) {
        return buffer.getIntLE(pointAt(point));
    }

    public int latE7(int point) {
        return buffer.getIntLE(pointAt(point) + Integer.BYTES);
    }

    /** 4 for an airport surface, 0 for a polygon, 1 for a sector. */
    public int radiusCount() {
        return switch (shape) {
            case AIRPORT_SURFACE -> ARC_RADIUS_OFFSETS.length;
            case SECTOR -> 1;
            default -> 0;
        };
    }

    public int radiusCentimetres(int index) {
        Objects.checkIndex(index, radiusCount());
        return buffer.getIntLE(points + (shape == SECTOR ? POINT_BYTES : ARC_RADIUS_OFFSETS[index]));
    }

    /** Of a sector, in the file's {@link BearingUnit}. */
    public int beginBearing() {
        return sectorField(POINT_BYTES + Integer.BYTES);
    }

    /** Of a sector, in the file's {@link BearingUnit}. */
    public int endBearing() {
        return sectorField(POINT_BYTES + 2 * Integer.BYTES);
    }

    public int topCentimetres() {
        return buffer.getIntLE(end - Integer.BYTES);
    }

    /** False when the top is one of the spellings of NONE. */
    public boolean hasTop() {
        return !MhtValues.isNoCeiling(topCentimetres());
    }

    String place() {
        return "record " + number + " at byte " + offset() + (idLength() == 0 ? "" : ", id " + id());
    }

    private int frameFixed(int count, int bytes) {
        pointCount = count;
        return points + bytes;
    }

    private int framePolygon() {
        require(points, Integer.BYTES);
        long count = buffer.getUnsignedIntLE(points);
        points += Integer.BYTES;
        if (count > Ring.MAX_VERTICES + 1) {
            throw refuse("the vertex count " + count + " is above the limit of " + Ring.MAX_VERTICES
                    + "; is the file damaged, or big-endian?");
        }
        if (count * POINT_BYTES > limit - points) {
            throw refuse("the file is cut short: the vertex count " + count + " needs " + count * POINT_BYTES
                    + " bytes and " + (limit - points) + " are left");
        }
        pointCount = (int) count;
        int after = points + pointCount * POINT_BYTES;
        if (limit - after == Integer.BYTES && isFirstLongitude(buffer.getIntLE(after))) {
            throw refuse("the file is cut short within the repeat of the first point");
        }
        boolean repeats = count > 0 && limit - after >= POINT_BYTES && buffer.getLong(after) == buffer.getLong(points);
        return repeats ? after + POINT_BYTES : after;
    }

    /** Tells a repeated longitude from a top. As a top, a longitude above one degree would be over 100 km. */
    private boolean isFirstLongitude(int value) {
        return value == buffer.getIntLE(points) && Math.abs(value) > Wgs84.E7 && !MhtValues.isNoCeiling(value);
    }

    private int windowAt(int window) {
        return start + WINDOWS_OFFSET + WINDOW_BYTES * Objects.checkIndex(window, windowCount());
    }

    private int pointAt(int point) {
        Objects.checkIndex(point, pointCount);
        return points + (shape == AIRPORT_SURFACE ? CORNER_OFFSETS[point] : POINT_BYTES * point);
    }

    private int sectorField(int offset) {
        if (shape != SECTOR) {
            throw new IllegalStateException("only a sector has bearings");
        }
        return buffer.getIntLE(points + offset);
    }

    private void require(int index, int bytes) {
        if (limit - index < bytes) {
            throw refuse("the file is cut short at byte " + (limit - origin));
        }
    }

    private BadInputException refuse(String cause) {
        return new BadInputException(place() + ": " + cause);
    }
}
