package io.weilan.codec.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.codec.internal.digest.Checksums;
import io.weilan.core.AirportSurface;
import io.weilan.core.BufferedLine;
import io.weilan.core.Fence;
import io.weilan.core.HeightLimit;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.TimeWindow;
import io.weilan.core.Volume;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/** Writes the form that {@link FenceModel} describes. */
final class ModelEncoder {
    private ByteBuffer out = ByteBuffer.allocate(1024);

    private ModelEncoder() {}

    static byte[] encode(List<Fence> fences) {
        ModelEncoder encoder = new ModelEncoder();
        encoder.room().putInt(FenceModel.MAGIC).put((byte) FenceModel.FORMAT_VERSION);
        encoder.list(fences, encoder::fence);
        ByteBuffer out = encoder.room();
        out.putInt(Checksums.crc32c(out, out.position()));
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }

    private void fence(Fence fence) {
        text(fence.id());
        text(fence.name());
        code(FenceModel.KINDS.indexOf(fence.kind()));
        text(fence.group());
        list(fence.volumes(), this::volume);
        list(fence.windows(), this::window);
    }

    private void volume(Volume volume) {
        shape(volume.shape());
        for (HeightLimit limit : List.of(volume.floor(), volume.ceiling())) {
            real(limit.metres());
            code(FenceModel.FRAMES.indexOf(limit.frame()));
        }
    }

    private void shape(Shape shape) {
        if (shape instanceof Polygon polygon) {
            code(polygon.edges() == Polygon.Edges.GEODESIC ? FenceModel.GEODESIC_POLYGON : FenceModel.LON_LAT_POLYGON);
            list(polygon.shell().vertices(), this::position);
            list(polygon.holes(), hole -> list(hole.vertices(), this::position));
        } else if (shape instanceof Sector sector) {
            code(FenceModel.SECTOR);
            position(sector.origin());
            room().putDouble(sector.radiusMetres())
                    .putDouble(sector.beginDegrees())
                    .putDouble(sector.endDegrees());
        } else if (shape instanceof AirportSurface surface) {
            code(FenceModel.AIRPORT_SURFACE);
            list(surface.corners(), this::position);
            list(surface.arcRadiiMetres(), this::real);
        } else {
            BufferedLine line = (BufferedLine) shape;
            code(FenceModel.BUFFERED_LINE);
            list(line.points(), this::position);
            list(line.halfWidthsMetres(), this::real);
        }
    }

    private void window(TimeWindow window) {
        if (window instanceof TimeWindow.Daily daily) {
            code(FenceModel.DAILY);
            room().putInt(daily.beginSecondOfDay()).putInt(daily.endSecondOfDay());
            code(daily.days().stream()
                    .mapToInt(day -> 1 << (day.getValue() - 1))
                    .sum());
            room().putInt(daily.offset().getTotalSeconds());
            span(daily.within());
        } else {
            code(FenceModel.DATED);
            span((TimeWindow.Dated) window);
        }
    }

    private void span(TimeWindow.Dated span) {
        room().putLong(span.beginUtcMillis()).putLong(span.endUtcMillis());
    }

    private void position(Position position) {
        room().putInt(position.latE7()).putInt(position.lonE7());
    }

    private <T> void list(List<T> items, Consumer<T> write) {
        room().putInt(items.size());
        items.forEach(write);
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    private void real(double value) {
        room().putDouble(value);
    }

    private void code(int code) {
        room().put((byte) code);
    }

    /** The buffer, with room for a few numbers. */
    private ByteBuffer room() {
        return room(4 * Long.BYTES);
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(out.capacity() * 3 / 2 + bytes).put(out.flip());
        }
        return out;
    }
}
