package io.weilan.link.autopilot.mission;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.MessageType;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.codec.mavlink.wire.MissionProgress;
import io.weilan.core.FlightMode;
import io.weilan.link.autopilot.port.Sender;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a copy of the autopilot's mission. PX4 announces a change with a checksum. ArduPilot announces only a new
 * length, so its mission is read again and again, slowly. For the control thread; it allocates nothing.
 */
public final class MissionReader {
    static final int MAX_ITEMS = 2000;

    private static final long REST_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long SLOW_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    final ItemList items = new ItemList(MAX_ITEMS);

    private final VehicleStatus status;
    private final ItemTransfer transfer;
    private final ItemList incoming = new ItemList(MAX_ITEMS);
    private final MissionProgress progress = new MissionProgress();
    private boolean known;
    private boolean tooLong;
    private boolean reading;
    private boolean wanted;
    private boolean different;
    private int compared;
    private long restingNanos;
    private int version;
    private int currentItem;
    private int announcedItems = -1;
    private int announcedId;
    private long mode = -1;

    public MissionReader(Sender sender, VehicleStatus status) {
        this.status = status;
        transfer = new ItemTransfer(sender, ItemTransfer.MISSION);
    }

    /** The autopilot is new, or has rebooted. */
    public void restart(long nowNanos) {
        transfer.abandon();
        reading = false;
        known = false;
        restingNanos = nowNanos - REST_NANOS;
    }

    public void accept(MavlinkFrame frame) {
        transfer.accept(frame);
        if (frame.type() == MessageType.MISSION_CURRENT) {
            currentItem = progress.wrap(frame).item();
            if (announcedItems >= 0 && (progress.items() != announcedItems || progress.missionId() != announcedId)) {
                known = false;
                wanted = true;
                restingNanos -= REST_NANOS;
            }
            announcedItems = progress.items();
            announcedId = progress.missionId();
        }
    }

    public void doWork(long nowNanos) {
        wanted |= status.customMode() != mode && status.mode() == FlightMode.MISSION && announcedId == 0;
        mode = status.customMode();
        if (reading) {
            for (; compared < incoming.size(); compared++) {
                different |= compared >= firstItem() && !incoming.hasSameItem(items, compared);
            }
            known &= !different;
            transfer.doWork(known && status.firmware() != Firmware.PX4 ? SLOW_PAUSE_NANOS : 0, nowNanos);
            if (transfer.result() != ItemTransfer.Result.UNDER_WAY) {
                finish(nowNanos);
            }
        } else if (nowNanos - restingNanos >= REST_NANOS && isDue()) {
            reading = true;
            wanted = false;
            different = false;
            compared = 0;
            transfer.download(incoming, nowNanos);
        }
    }

    /** Whether {@link #items} are those of the autopilot, as far as anything shows. */
    boolean isKnown() {
        return known;
    }

    boolean isTooLong() {
        return tooLong;
    }

    /** It rises with each change. */
    int version() {
        return version;
    }

    int currentItem() {
        return currentItem;
    }

    /** ArduPilot keeps its home in item 0. */
    int firstItem() {
        return status.firmware() == Firmware.PX4 ? 0 : 1;
    }

    /** While PX4 is being read it turns a ground station away, so it is read only for a reason. */
    private boolean isDue() {
        return wanted || (!tooLong && (!known || status.firmware() != Firmware.PX4));
    }

    private void finish(long nowNanos) {
        reading = false;
        restingNanos = nowNanos;
        tooLong = transfer.result() == ItemTransfer.Result.NO_ROOM;
        if (tooLong) {
            known = false;
            version++;
        } else if (transfer.result() == ItemTransfer.Result.DONE) {
            if (different || incoming.size() != items.size()) {
                items.copyFrom(incoming);
                version++;
            }
            known |= !wanted;
        }
    }
}
