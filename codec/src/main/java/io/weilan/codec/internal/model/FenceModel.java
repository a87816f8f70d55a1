package io.weilan.codec.internal.model;

import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.FenceKind;
import io.weilan.core.HeightFrame;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Fences in a binary form that loses nothing, for bundles and stores. Big-endian:
 *
 * <pre>
 * "WLFM" | format version: 1 byte | list of fences | CRC-32C of all before it: 4 bytes
 * </pre>
 *
 * A list or a UTF-8 text begins with a 4-byte count. Lengths, heights and bearings are IEEE 754 doubles.
 */
public final class FenceModel {
    static final int MAGIC = 0x574C464D;
    static final int FORMAT_VERSION = 1;

    static final int GEODESIC_POLYGON = 0;
    static final int LON_LAT_POLYGON = 1;
    static final int SECTOR = 2;
    static final int AIRPORT_SURFACE = 3;
    static final int BUFFERED_LINE = 4;
    static final int DATED = 0;
    static final int DAILY = 1;

    // The stored code is the index in the list, so add new values only at the end.
    static final List<FenceKind> KINDS = List.of(
            FenceKind.NO_FLY,
            FenceKind.OPEN,
            FenceKind.ON_APPLICATION,
            FenceKind.DESIGNATED_USERS,
            FenceKind.INCLUSION);
    static final List<HeightFrame> FRAMES = List.of(HeightFrame.TAKE_OFF, HeightFrame.GROUND, HeightFrame.SEA_LEVEL);

    private FenceModel() {}

    public static byte[] encode(List<Fence> fences) {
        return ModelEncoder.encode(fences);
    }

    /** Throws {@link BadInputException} for bytes that are damaged or of a later format version. */
    public static List<Fence> decode(byte[] bytes) {
        return decode(ByteBuffer.wrap(bytes));
    }

    /** Reads all that remains of the buffer, without moving its position. */
    public static List<Fence> decode(ByteBuffer bytes) {
        return ModelDecoder.decode(bytes.slice());
    }
}
