package io.weilan.link.fencestore;

import io.weilan.codec.internal.model.FenceModel;
import io.weilan.core.BadInputException;
import io.weilan.core.Fence;
import io.weilan.core.Position;
import io.weilan.link.fencestore.HeldDiscs.Held;
import io.weilan.link.journal.AtomicFile;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32C;

/**
 * The store on disk. {@code cloud} is complete in itself. {@code checked} has the discs of later replies that changed no
 * fence, which spares the flash a rewrite of them all. {@code areas} and its copy are each a {@link FenceModel}.
 *
 * <pre>
 * "WLFS", u8 version
 * i32  in checked, the checksum of the cloud file that it adds to; otherwise 0
 * i64  version of the fences
 * i64  Unix milliseconds of the last update
 * u8   number of discs; each is i32 latitude, i32 longitude, f64 radius, i64 version, u8 current
 *      a {@link FenceModel}, empty in checked
 * i32  CRC-32C of all before it
 * </pre>
 *
 * <p>Numbers are big-endian.
 */
final class StoreFiles {
    private static final int MAGIC = 0x574C4653;
    private static final byte VERSION = 1;
    private static final int FIXED_BYTES = 30;
    private static final int DISC_BYTES = 25;
    private static final long MAX_FILE_BYTES = 256 << 20;

    private record Stored(CloudData data, int basis, int checksum) {}

    private final Path cloudFile;
    private final Path checkedFile;
    private final List<Path> areaFiles;
    private final List<String> problems = new ArrayList<>();
    private Optional<Stored> storedCloud = Optional.empty();

    StoreFiles(Path folder) {
        cloudFile = folder.resolve("cloud");
        checkedFile = folder.resolve("checked");
        areaFiles = List.of(folder.resolve("areas"), folder.resolve("areas-copy"));
    }

    /** What could not be read. */
    List<String> problems() {
        return List.copyOf(problems);
    }

    CloudData readCloud() {
        storedCloud = read(cloudFile, StoreFiles::decode);
        if (storedCloud.isEmpty()) {
            return CloudData.NONE;
        }
        Stored cloud = storedCloud.get();
        CloudData latest = read(checkedFile, StoreFiles::decode)
                .filter(checked -> checked.basis() == cloud.checksum())
                .orElse(cloud)
                .data();
        return new CloudData(
                cloud.data().fences(), cloud.data().fencesVersion(), latest.discs(), latest.updatedUtcMillis());
    }

    List<Fence> readAreas() {
        Optional<List<Fence>> first = read(areaFiles.get(0), FenceModel::decode);
        Optional<List<Fence>> copy = read(areaFiles.get(1), FenceModel::decode);
        return first.or(() -> copy).orElse(List.of());
    }

    void writeCloud(CloudData data) throws IOException {
        if (storedCloud.isPresent() && storedCloud.get().data().fences().equals(data.fences())) {
            AtomicFile.write(
                    checkedFile, encode(data, List.of(), storedCloud.get().checksum()));
            return;
        }
        byte[] bytes = encode(data, data.fences(), 0);
        storedCloud = Optional.empty(); // a write that fails may still have replaced it
        AtomicFile.write(cloudFile, bytes);
        storedCloud = Optional.of(new Stored(data, 0, checksum(bytes)));
    }

    /** Twice, because the cloud cannot be asked for them again. */
    void writeAreas(List<Fence> areas) throws IOException {
        byte[] bytes = FenceModel.encode(areas);
        for (Path file : areaFiles) {
            AtomicFile.write(file, bytes);
        }
    }

    private <T> Optional<T> read(Path file, Function<byte[], T> decoder) {
        try {
            if (!Files.exists(file)) {
                return Optional.empty();
            }
            if (Files.size(file) > MAX_FILE_BYTES) {
                throw new BadInputException("it is larger than any that this release writes");
            }
            return Optional.of(decoder.apply(Files.readAllBytes(file)));
        } catch (BadInputException refusal) {
            problems.add(file + " is passed over: " + refusal.getMessage());
        } catch (IOException | BufferUnderflowException problem) {
            problems.add(file + " cannot be read: " + problem);
        }
        return Optional.empty();
    }

    private static byte[] encode(CloudData data, List<Fence> fences, int basis) {
        byte[] model = FenceModel.encode(fences);
        List<Held> discs = data.discs().all();
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + DISC_BYTES * discs.size() + model.length);
        out.putInt(MAGIC).put(VERSION).putInt(basis);
        out.putLong(data.fencesVersion()).putLong(data.updatedUtcMillis()).put((byte) discs.size());
        for (Held held : discs) {
            Position centre = held.disc().centre();
            out.putInt(centre.latE7())
                    .putInt(centre.lonE7())
                    .putDouble(held.disc().radiusMetres());
            out.putLong(held.version()).put((byte) (held.current() ? 1 : 0));
        }
        out.put(model);
        return out.putInt(checksum(out.array())).array();
    }

    private static Stored decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        if (bytes.length < FIXED_BYTES || in.getInt() != MAGIC || in.getInt(end) != checksum(bytes)) {
            throw new BadInputException("it is damaged");
        }
        byte version = in.limit(end).get();
        if (version != VERSION) {
            throw new BadInputException("it is of version " + version + ", and this release reads only " + VERSION);
        }
        int basis = in.getInt();
        long fencesVersion = in.getLong();
        long updatedUtcMillis = in.getLong();
        List<Held> discs = new ArrayList<>();
        for (int count = in.get(); count > 0; count--) {
            Disc disc = new Disc(new Position(in.getInt(), in.getInt()), in.getDouble());
            discs.add(new Held(disc, in.getLong(), in.get() != 0));
        }
        CloudData data = new CloudData(FenceModel.decode(in), fencesVersion, new HeldDiscs(discs), updatedUtcMillis);
        return new Stored(data, basis, checksum(bytes));
    }

    /** Of all but the last four bytes. */
    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
