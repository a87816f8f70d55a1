package io.weilan.codec.mht2008;

import io.netty.buffer.ByteBuf;
import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.codec.internal.units.LengthUnit;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceData;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightLimit;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds the model from MH/T 2008 records. Any thread may call it; it allocates. */
public final class Mht2008Reader {
    private static final int FULL_CIRCLE_DEGREES = 360;
    private static final long START_OF_2000_UTC_MILLIS = 946_684_800_000L;

    private final RecordCursor record;
    private final BearingUnit unit;
    private final FenceList fences = new FenceList();
    private @Nullable String firstSectorPlace;
    private boolean hasBearingAbove360;

    private Mht2008Reader(ByteBuf records, BearingUnit unit) {
        record = new RecordCursor().wrap(records);
        this.unit = unit;
    }

    /**
     * Reads the buffer's readable bytes, without moving its indexes.
     *
     * @throws BadInputException naming record, offset, id and cause, if any record is damaged or cannot be a fence
     */
    public static FenceData read(ByteBuf records, BearingUnit unit) {
        return new Mht2008Reader(records, unit).readAll();
    }

    private FenceData readAll() {
        while (record.next()) {
            try {
                fences.add(fence());
            } catch (BadInputException e) {
                throw e.at(record.place());
            }
        }
        if (unit == BearingUnit.UNSET && firstSectorPlace != null && !hasBearingAbove360) {
            throw new BadInputException(firstSectorPlace + ": no bearing in the file is above 360, so they may be"
                    + " tenths of a degree or whole degrees; say which with --bearing-unit tenths or degrees"
                    + " (ReadOptions.withBearingUnit)");
        }
        return fences.toData();
    }

    private Fence fence() {
        String id = record.id();
        if (id.isEmpty()) {
            throw new BadInputException("the id is blank or not ASCII; is this an MH/T 2008 file?");
        }
        FenceKind kind = MhtValues.kind(record.areaProperty());
        List<TimeWindow> windows = new ArrayList<>();
        for (int i = 0; i < record.windowCount(); i++) {
            TimeWindow window = RecordWindows.read(record.windowBeginSeconds(i), record.windowEndSeconds(i));
            if (window instanceof TimeWindow.Dated dated && dated.endUtcMillis() < START_OF_2000_UTC_MILLIS) {
                fences.warnings().add(id, "a time window ends before the year 2000, so it never applies");
            }
            windows.add(window);
        }
        HeightLimit ceiling = MhtValues.ceiling(record.topCentimetres(), kind, id, fences.warnings());
        return new Fence(id, "", kind, "", List.of(new Volume(shape(), HeightLimit.NO_FLOOR, ceiling)), windows);
    }

    private Shape shape() {
        List<Position> points = new ArrayList<>(record.pointCount());
        for (int i = 0; i < record.pointCount(); i++) {
            points.add(new Position(record.latE7(i), record.lonE7(i)));
        }
        return switch (record.shape()) {
            case RecordCursor.POLYGON -> Rings.polygon(points);
            case RecordCursor.SECTOR -> sector(points.get(0));
            default -> airportSurface(points);
        };
    }

    private AirportSurface airportSurface(List<Position> points) {
        int last = points.size() - 1;
        if (points.get(last).metresTo(points.get(0)) > 0.05) {
            throw new BadInputException("the airport surface does not end at its first corner, A1");
        }
        return new AirportSurface(
                points.subList(0, last),
                IntStream.range(0, record.radiusCount())
                        .mapToObj(this::radiusMetres)
                        .toList());
    }

    private Sector sector(Position origin) {
        double perDegree = unit == BearingUnit.DEGREES ? 1 : 10;
        int begin = record.beginBearing();
        int end = record.endBearing();
        Sector sector = new Sector(origin, radiusMetres(0), begin / perDegree, end / perDegree);
        hasBearingAbove360 |= Math.max(begin, end) > FULL_CIRCLE_DEGREES;
        if (firstSectorPlace == null && !sector.isCircle()) {
            firstSectorPlace = record.place();
        }
        return sector;
    }

    private double radiusMetres(int index) {
        return LengthUnit.CENTIMETRE.toMetres(record.radiusCentimetres(index));
    }
}
