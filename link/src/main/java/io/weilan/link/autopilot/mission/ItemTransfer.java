package io.weilan.link.autopilot.mission;

import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.wire.MissionAck;
import io.weilan.codec.mavlink.wire.MissionCount;
import io.weilan.codec.mavlink.wire.MissionItemInt;
import io.weilan.codec.mavlink.wire.MissionRequest;
import io.weilan.codec.mavlink.wire.MissionRequestInt;
import io.weilan.codec.mavlink.wire.MissionRequestList;
import io.weilan.link.autopilot.port.Sender;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The mission protocol, for one kind of list. For the control thread; it allocates nothing. */
public final class ItemTransfer {
    public enum Result {
        UNDER_WAY,
        DONE,
        /** The list is too long for the autopilot, or for us. */
        NO_ROOM,
        FAILED
    }

    public static final int MISSION = 0;
    public static final int FENCE = 1;

    private static final int ACCEPTED = 0;
    private static final int NO_SPACE = 4;
    private static final int INVALID_SEQUENCE = 13;
    private static final int CANCELLED = 15;
    private static final long REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final int MOST_REPEATS = 6;
    private static final int NOT_YET = -1;

    private final Sender sender;
    private final int listType;
    private final MissionRequestList listRequest = new MissionRequestList();
    private final MissionRequestInt itemRequest = new MissionRequestInt();
    private final MissionCount count = new MissionCount();
    private final MissionItemInt item = new MissionItemInt();
    private final MissionAck ack = new MissionAck();
    private final MissionRequest theirOldRequest = new MissionRequest();
    private final MissionRequestInt theirRequest = new MissionRequestInt();
    private final MissionCount theirCount = new MissionCount();
    private final MissionItemInt theirItem = new MissionItemInt();
    private final MissionAck theirAck = new MissionAck();

    private ItemList list = new ItemList(0);
    private Result result = Result.FAILED;
    /** Null in a download. */
    private @Nullable BooleanSupplier mayFinish;
    /** In a download, how many items there are; in an upload, the item that was last asked for. */
    private int number;

    private boolean answered;
    private int repeats;
    private long sentNanos;

    public ItemTransfer(Sender sender, int listType) {
        this.sender = sender;
        this.listType = listType;
    }

    public Result result() {
        return result;
    }

    public void download(ItemList into, long nowNanos) {
        into.clear();
        begin(into, null, nowNanos);
    }

    /** The autopilot keeps its old list unless it gets every item, so the last is sent only if the test passes. */
    public void upload(ItemList from, BooleanSupplier mayFinishNow, long nowNanos) {
        begin(from, mayFinishNow, nowNanos);
    }

    public void abandon() {
        result = Result.FAILED;
    }

    /** The pause is left between the items of a download. */
    public void doWork(long pauseNanos, long nowNanos) {
        if (result != Result.UNDER_WAY) {
            return;
        }
        if (answered && nowNanos - sentNanos >= (mayFinish == null ? pauseNanos : 0)) {
            answered = false;
            repeats = 0;
            send(nowNanos);
        } else if (!answered && nowNanos - sentNanos >= REPEAT_NANOS) {
            if (++repeats > MOST_REPEATS) {
                result = Result.FAILED;
            } else {
                send(nowNanos);
            }
        }
    }

    public void accept(MavlinkFrame frame) {
        if (result != Result.UNDER_WAY) {
            return;
        }
        switch (frame.type()) {
            case MISSION_COUNT -> takeCount(theirCount.wrap(frame));
            case MISSION_ITEM_INT -> takeItem(theirItem.wrap(frame));
            case MISSION_ACK -> takeAck(theirAck.wrap(frame));
            case MISSION_REQUEST -> {
                MissionRequest request = theirOldRequest.wrap(frame);
                takeRequest(request.targetSystem(), request.targetComponent(), request.listType(), request.item());
            }
            case MISSION_REQUEST_INT -> {
                MissionRequestInt request = theirRequest.wrap(frame);
                takeRequest(request.targetSystem(), request.targetComponent(), request.listType(), request.item());
            }
            default -> {}
        }
    }

    private void begin(ItemList items, @Nullable BooleanSupplier mayFinishNow, long nowNanos) {
        list = items;
        mayFinish = mayFinishNow;
        result = Result.UNDER_WAY;
        number = NOT_YET;
        answered = false;
        repeats = 0;
        send(nowNanos);
    }

    private void send(long nowNanos) {
        sentNanos = nowNanos;
        int system = sender.systemId();
        int component = sender.componentId();
        if (listType != MISSION && sender.speaksVersion1()) {
            // The type of the list would be cut off, and a fence would then replace the mission.
            result = Result.FAILED;
        } else if (mayFinish == null && number == NOT_YET) {
            sender.sendIfIdle(
                    listRequest.listType(listType).targetSystem(system).targetComponent(component));
        } else if (mayFinish == null) {
            sender.sendIfIdle(itemRequest
                    .item(list.size())
                    .listType(listType)
                    .targetSystem(system)
                    .targetComponent(component));
        } else if (number == NOT_YET) {
            sender.sendIfIdle(count.count(list.size())
                    .listType(listType)
                    .targetSystem(system)
                    .targetComponent(component));
        } else if (number < list.size() - 1 || mayFinish.getAsBoolean()) {
            sender.sendIfIdle(list.write(number, item)
                    .listType(listType)
                    .targetSystem(system)
                    .targetComponent(component));
        } else {
            end(CANCELLED, Result.FAILED);
        }
    }

    private void takeCount(MissionCount message) {
        if (mayFinish == null
                && number == NOT_YET
                && isOurs(message.targetSystem(), message.targetComponent(), message.listType())) {
            number = message.count();
            if (number > list.capacity()) {
                end(CANCELLED, Result.NO_ROOM);
            } else {
                goOn();
            }
        }
    }

    private void takeItem(MissionItemInt message) {
        if (mayFinish == null
                && list.size() < number
                && message.item() == list.size()
                && isOurs(message.targetSystem(), message.targetComponent(), message.listType())) {
            list.add(message);
            goOn();
        }
    }

    private void goOn() {
        answered = true;
        if (list.size() == number) {
            end(ACCEPTED, Result.DONE);
        }
    }

    private void takeRequest(int system, int component, int type, int index) {
        if (mayFinish != null && index < list.size() && isOurs(system, component, type)) {
            number = index;
            answered = true;
        }
    }

    private void takeAck(MissionAck message) {
        // An item that was repeated draws this complaint, and the upload goes on.
        boolean harmless = mayFinish != null && message.result() == INVALID_SEQUENCE;
        if (harmless || !isOurs(message.targetSystem(), message.targetComponent(), message.listType())) {
            return;
        }
        if (message.result() != ACCEPTED) {
            result = message.result() == NO_SPACE ? Result.NO_ROOM : Result.FAILED;
        } else if (mayFinish != null && number == list.size() - 1) {
            result = Result.DONE;
        }
    }

    private void end(int code, Result outcome) {
        result = outcome;
        sender.send(ack.result(code)
                .listType(listType)
                .targetSystem(sender.systemId())
                .targetComponent(sender.componentId()));
    }

    private boolean isOurs(int system, int component, int type) {
        return type == listType && sender.isForUs(system, component);
    }
}
