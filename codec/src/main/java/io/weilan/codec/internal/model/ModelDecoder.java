package io.weilan.codec.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.codec.internal.digest.Checksums;
import io.weilan.codec.internal.fences.FenceList;
import io.weilan.codec.internal.fences.Rings;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Ring;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads the form that {@link FenceModel} describes. */
final class ModelDecoder {
    private static final int SHORTEST_BYTES = 13;

    private final ByteBuffer in;

    private ModelDecoder(ByteBuffer in) {
        this.in = in;
    }

    static List<Fence> decode(ByteBuffer in) {
        if (in.remaining() < SHORTEST_BYTES || in.getInt() != FenceModel.MAGIC) {
            throw damaged("they do not begin as stored fences do");
        }
        int version = in.get() & 0xFF;
        if (version != FenceModel.FORMAT_VERSION) {
            throw new BadInputException("the stored fences have format version " + version + "; this release reads "
                    + FenceModel.FORMAT_VERSION);
        }
        int end = in.limit() - Integer.BYTES;
        if (in.getInt(end) != Checksums.crc32c(in, end)) {
            throw damaged("the checksum does not match");
        }
        try {
            ModelDecoder decoder = new ModelDecoder(in.limit(end));
            FenceList fences = new FenceList();
            for (int left = decoder.count(); left > 0; left--) {
                fences.add(decoder.fence());
            }
            if (in.hasRemaining()) {
                throw damaged("bytes follow the last fence");
            }
            return fences.toData().fences();
        } catch (BufferUnderflowException | DateTimeException e) {
            throw damaged("a fence is cut short or malformed");
        }
    }

    private Fence fence() {
        return new Fence(text(), text(), coded(FenceModel.KINDS), text(), list(this::volume), list(this::window));
    }

    private Volume volume() {
        return new Volume(shape(), limit(), limit());
    }

    private HeightLimit limit() {
        return new HeightLimit(in.getDouble(), coded(FenceModel.FRAMES));
    }

    private Shape shape() {
        int code = in.get();
        return switch (code) {
            case FenceModel.GEODESIC_POLYGON -> new Polygon(ring(), list(this::ring), Polygon.Edges.GEODESIC);
            case FenceModel.LON_LAT_POLYGON -> new Polygon(ring(), list(this::ring), Polygon.Edges.LON_LAT);
            case FenceModel.SECTOR -> new Sector(position(), in.getDouble(), in.getDouble(), in.getDouble());
            case FenceModel.AIRPORT_SURFACE -> new AirportSurface(list(this::position), list(in::getDouble));
            case FenceModel.BUFFERED_LINE -> new BufferedLine(list(this::position), list(in::getDouble));
            default -> throw damaged("unknown shape " + code);
        };
    }

    private TimeWindow window() {
        int code = in.get();
        return switch (code) {
            case FenceModel.DATED -> span();
            case FenceModel.DAILY ->
                new TimeWindow.Daily(in.getInt(), in.getInt(), days(), ZoneOffset.ofTotalSeconds(in.getInt()), span());
            default -> throw damaged("unknown time window " + code);
        };
    }

    private Set<DayOfWeek> days() {
        int bits = in.get();
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> (bits & (1 << (day.getValue() - 1))) != 0)
                .collect(Collectors.toSet());
    }

    private TimeWindow.Dated span() {
        return new TimeWindow.Dated(in.getLong(), in.getLong());
    }

    private Ring ring() {
        return Ring.of(list(this::position));
    }

    private Position position() {
        return new Position(in.getInt(), in.getInt());
    }

    private <T> List<T> list(Supplier<T> read) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(read.get());
            Rings.requireSize(items.size());
        }
        return items;
    }

    private String text() {
        byte[] bytes = new byte[count()];
        in.get(bytes);
        return bytes.length == 0 ? "" : new String(bytes, UTF_8);
    }

    private int count() {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw damaged("a count runs past the end");
        }
        return count;
    }

    private <T> T coded(List<T> values) {
        int code = in.get() & 0xFF;
        if (code >= values.size()) {
            throw damaged("unknown code " + code);
        }
        return values.get(code);
    }

    private static BadInputException damaged(String cause) {
        return new BadInputException("the stored fences are damaged: " + cause);
    }
}
