package io.weilan.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Hashes what decides a verdict: everything of a fence but its name. */
final class FenceDigest {
    private final MessageDigest sha256;
    private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

    private FenceDigest() {
        try {
            sha256 = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    static String of(List<Fence> fences) {
        FenceDigest digest = new FenceDigest();
        List<byte[]> each =
                fences.stream().map(digest::hash).sorted(Arrays::compare).toList();
        each.forEach(digest.sha256::update);
        return HexFormat.of().formatHex(digest.sha256.digest());
    }

    private byte[] hash(Fence fence) {
        text(fence.id());
        text(fence.kind().name());
        text(fence.group());
        whole(fence.volumes().size());
        for (Volume volume : fence.volumes()) {
            shape(volume.shape());
            limit(volume.floor());
            limit(volume.ceiling());
        }
        fence.windows().forEach(this::window);
        return sha256.digest();
    }

    private void shape(Shape shape) {
        if (shape instanceof Polygon polygon) {
            text(polygon.edges().name());
            whole(polygon.holes().size());
            positions(polygon.shell().vertices());
            polygon.holes().forEach(hole -> positions(hole.vertices()));
        } else if (shape instanceof Sector sector) {
            text("SECTOR");
            positions(List.of(sector.origin()));
            real(sector.radiusMetres());
            real(sector.isCircle() ? 0 : sector.beginDegrees());
            real(sector.sweepDegrees());
        } else if (shape instanceof AirportSurface surface) {
            text("AIRPORT");
            positions(surface.corners());
            surface.arcRadiiMetres().forEach(this::real);
        } else if (shape instanceof BufferedLine line) {
            text("LINE");
            positions(line.points());
            line.halfWidthsMetres().forEach(this::real);
        }
    }

    private void window(TimeWindow window) {
        if (window instanceof TimeWindow.Dated dated) {
            text("DATED");
            whole(dated.beginUtcMillis());
            whole(dated.endUtcMillis());
        } else if (window instanceof TimeWindow.Daily daily) {
            text("DAILY");
            whole(daily.beginSecondOfDay());
            whole(daily.lengthSeconds());
            whole(daily.days().stream().mapToInt(day -> 1 << day.getValue()).sum());
            whole(daily.offset().getTotalSeconds());
            window(daily.within());
        }
    }

    private void limit(HeightLimit limit) {
        text(limit.frame().name());
        real(limit.metres());
    }

    private void positions(List<Position> positions) {
        whole(positions.size());
        for (Position position : positions) {
            sha256.update(
                    word.putInt(0, position.latE7()).putInt(4, position.lonE7()).array());
        }
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        whole(bytes.length);
        sha256.update(bytes);
    }

    /** In thousandths, so that the last bit of a unit conversion changes no digest. */
    private void real(double value) {
        whole(Math.round(value * 1000));
    }

    private void whole(long value) {
        sha256.update(word.putLong(0, value).array());
    }
}
