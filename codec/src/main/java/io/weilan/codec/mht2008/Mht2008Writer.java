package io.weilan.codec.mht2008;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.weilan.codec.internal.fences.MhtValues;
import io.weilan.codec.internal.text.Texts;
import io.weilan.core.AirportSurface;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Polygon;
import io.weilan.core.Position;
import io.weilan.core.Sector;
import io.weilan.core.Shape;
import io.weilan.core.Volume;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes fences as MH/T 2008 records, with bearings in tenths of a degree. A fence of several volumes becomes several
 * records with one id. The format has no names. Any thread may call it; it allocates.
 */
public final class Mht2008Writer {
    public static final int MAX_WINDOWS = 255;

    private static final Pattern ID = Pattern.compile("[!-~]([ -~]{0,30}[!-~])?");

    private Mht2008Writer() {}

    /** Whether the id is at most 32 ASCII characters, with no space at either end. */
    public static boolean holdsId(String id) {
        return ID.matcher(id).matches();
    }

    /** As {@link #write}, for a whole file. */
    public static byte[] toBytes(List<Fence> fences) {
        ByteBuf out = Unpooled.buffer();
        try {
            fences.forEach(fence -> write(fence, out));
            return ByteBufUtil.getBytes(out);
        } finally {
            out.release();
        }
    }

    /**
     * Appends a fence.
     *
     * @throws BadInputException naming the fence, if the format cannot hold it exactly; nothing is appended then
     */
    public static void write(Fence fence, ByteBuf out) {
        int start = out.writerIndex();
        try {
            fence.volumes().forEach(volume -> writeRecord(fence, volume, out));
        } catch (BadInputException e) {
            out.writerIndex(start);
            throw e.at("fence " + Texts.printable(fence.id()));
        }
    }

    private static void writeRecord(Fence fence, Volume volume, ByteBuf out) {
        if (!holdsId(fence.id())) {
            throw new BadInputException("the format's ids are at most 32 ASCII characters");
        }
        if (fence.windows().size() > MAX_WINDOWS) {
            throw new BadInputException("the format holds at most " + MAX_WINDOWS + " time windows");
        }
        out.writeBytes(Arrays.copyOf(fence.id().getBytes(US_ASCII), RecordCursor.ID_BYTES));
        out.writeByte(MhtValues.shapeCode(volume.shape()));
        out.writeByte(MhtValues.areaProperty(fence.kind()));
        out.writeByte(fence.windows().size());
        fence.windows().forEach(window -> RecordWindows.write(window, out));
        writeShape(volume.shape(), out);
        out.writeIntLE(MhtValues.topCentimetres(volume, fence.kind()));
    }

    private static void writeShape(Shape shape, ByteBuf out) {
        if (shape instanceof Polygon polygon) {
            // Table 3 repeats the first point after point N, and its footnote makes point N the first as well.
            out.writeIntLE(polygon.shell().size() + 1);
            polygon.shell().vertices().forEach(vertex -> writePoint(vertex, out));
            writePoint(polygon.shell().vertex(0), out);
            writePoint(polygon.shell().vertex(0), out);
        } else if (shape instanceof Sector sector) {
            writePoint(sector.origin(), out);
            out.writeIntLE(MhtValues.centimetres(sector.radiusMetres()));
            out.writeIntLE(MhtValues.beginTenths(sector)).writeIntLE(MhtValues.endTenths(sector));
        } else if (shape instanceof AirportSurface surface) {
            for (int corner = 0; corner < surface.corners().size(); corner++) {
                writePoint(surface.corners().get(corner), out);
                int arc = AirportSurface.ARC_STARTS.indexOf(corner);
                if (arc >= 0) {
                    out.writeIntLE(
                            MhtValues.centimetres(surface.arcRadiiMetres().get(arc)));
                }
            }
            writePoint(surface.corners().get(0), out);
        }
    }

    private static void writePoint(Position point, ByteBuf out) {
        out.writeIntLE(point.lonE7()).writeIntLE(point.latE7());
    }
}
