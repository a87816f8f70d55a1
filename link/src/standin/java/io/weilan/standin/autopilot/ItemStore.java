package io.weilan.standin.autopilot;

import io.dronefleet.mavlink.common.MissionAck;
import io.dronefleet.mavlink.common.MissionCount;
import io.dronefleet.mavlink.common.MissionItemInt;
import io.dronefleet.mavlink.common.MissionRequest;
import io.dronefleet.mavlink.common.MissionRequestInt;
import io.dronefleet.mavlink.common.MissionRequestList;
import io.dronefleet.mavlink.util.EnumValue;
import io.weilan.core.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * The stand-in's mission or fence, with its side of the mission protocol. Like the real ones, it has little room, keeps
 * the old list until an upload is complete, and as ArduPilot asks for items with the older request.
 */
public final class ItemStore {
    private static final int COMPANION = 191;
    private static final int ACCEPTED = 0;
    private static final int ERROR = 1;
    private static final int NO_SPACE = 4;
    private static final int INVALID_SEQUENCE = 13;
    private static final int ARDUPILOT_FENCE_BYTES = 560;

    /** A test may replace them, as a ground station would. */
    public List<Item> items = List.of();

    public int mostItems;
    /** How often the flash was written. */
    public int writes;
    /** Loses every so many of the messages that it gets; 0 loses none. */
    public int losesEvery;
    /** Acknowledges an upload, and keeps the old items. */
    public boolean forgets;

    private final int type;
    private final StandInAutopilot craft;
    private final List<Item> arriving = new ArrayList<>();
    private int expected;
    private int heard;

    ItemStore(int type, int mostItems, StandInAutopilot craft) {
        this.type = type;
        this.mostItems = mostItems;
        this.craft = craft;
    }

    /** Whether an upload has begun and is not complete. */
    public boolean isReceiving() {
        return arriving.size() < expected;
    }

    void receive(Object message) {
        if (message instanceof MissionRequestList request && hears(request.missionType())) {
            craft.send(MissionCount.builder()
                    .count(items.size())
                    .missionType(EnumValue.create(type))
                    .targetSystem(craft.systemId)
                    .targetComponent(COMPANION)
                    .build());
        } else if (message instanceof MissionRequestInt request && hears(request.missionType())) {
            sendItem(request.seq());
        } else if (message instanceof MissionCount count && hears(count.missionType())) {
            arriving.clear();
            expected = count.count() > mostItems ? 0 : count.count();
            if (count.count() > mostItems) {
                acknowledge(NO_SPACE);
            } else {
                askOrStore();
            }
        } else if (message instanceof MissionItemInt item && hears(item.missionType())) {
            if (!isReceiving() || item.seq() != arriving.size()) {
                acknowledge(isReceiving() ? INVALID_SEQUENCE : ERROR);
                return;
            }
            Position position = new Position(item.x(), item.y());
            arriving.add(new Item(item.command().value(), position, item.z(), item.param1(), item.param2()));
            askOrStore();
        }
    }

    private boolean hears(EnumValue<?> listType) {
        return listType.value() == type && (losesEvery == 0 || ++heard % losesEvery != 0);
    }

    private void sendItem(int seq) {
        if (seq >= items.size()) {
            acknowledge(INVALID_SEQUENCE);
            return;
        }
        Item item = items.get(seq);
        craft.send(MissionItemInt.builder()
                .seq(seq)
                .command(EnumValue.create(item.command()))
                .frame(EnumValue.create(type == 0 ? 3 : 0))
                .x(item.position().latE7())
                .y(item.position().lonE7())
                .z((float) item.heightMetres())
                .param1((float) item.param1())
                .param2((float) item.param2())
                .missionType(EnumValue.create(type))
                .targetSystem(craft.systemId)
                .targetComponent(COMPANION)
                .build());
    }

    @SuppressWarnings("deprecation") // ArduPilot still sends it.
    private void askOrStore() {
        if (isReceiving() && craft.airframe == Airframe.PX4) {
            craft.send(MissionRequestInt.builder()
                    .seq(arriving.size())
                    .missionType(EnumValue.create(type))
                    .targetSystem(craft.systemId)
                    .targetComponent(COMPANION)
                    .build());
        } else if (isReceiving()) {
            craft.send(MissionRequest.builder()
                    .seq(arriving.size())
                    .missionType(EnumValue.create(type))
                    .targetSystem(craft.systemId)
                    .targetComponent(COMPANION)
                    .build());
        } else if (craft.airframe != Airframe.PX4 && fenceBytes() > ARDUPILOT_FENCE_BYTES) {
            acknowledge(ERROR);
        } else {
            writes++;
            items = forgets ? items : List.copyOf(arriving);
            acknowledge(ACCEPTED);
        }
    }

    private double fenceBytes() {
        return 4
                + arriving.stream()
                        .mapToDouble(item ->
                                item.command() >= 5003 ? 13 : item.command() == 5000 ? 9 : 8 + 2 / item.param1())
                        .sum();
    }

    private void acknowledge(int result) {
        craft.send(MissionAck.builder()
                .type(EnumValue.create(result))
                .missionType(EnumValue.create(type))
                .targetSystem(craft.systemId)
                .targetComponent(COMPANION)
                .build());
    }
}
