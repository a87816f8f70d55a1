package io.weilan.link.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.weilan.codec.autotest.wire.CloudMessage;
import io.weilan.codec.autotest.wire.TakeOffRoute;
import io.weilan.codec.internal.json.Json;
import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.codec.mht2011.wire.HeadScanner;
import io.weilan.codec.mht2011.wire.MessageIds;
import io.weilan.codec.zones.mht2011.FenceJsonReader;
import io.weilan.codec.zones.mht2011.FenceJsonWriter;
import io.weilan.core.FenceData;
import io.weilan.testkit.FakeClocks;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** What the cloud sends, in MH/T 2011 and in the automation-level test interface. */
final class CloudParsers {
    private static final String REPLY = """
            {"head":{"msg_id":60002,"msg_no":41,"timestamp":1803859210030},"code":10001,"message":"success"}""";
    private static final String PLACE = "\"lng\":1160000000,\"lat\":400000000";

    private CloudParsers() {}

    static List<Parser> all() throws IOException {
        List<byte[]> messages = Inputs.texts(
                REPLY,
                message(MessageIds.ZONE_ALARM, "\"level\":1,\"content\":\"东郊\""),
                message(MessageIds.NOTICE, "\"infoType\":2,\"content\":\"wind\""),
                message(MessageIds.CONTROL, "\"atcType\":2,\"timout\":60,\"time\":1803859200000"),
                message(MessageIds.CONTROL, "\"atcType\":8,\"loc\":{%s,\"alt\":9000,\"ht\":3000}".formatted(PLACE)),
                message(MessageIds.AREA_CONTROL, "\"cmd\":1,\"region\":{\"type\":3,\"uav_ident\":\"A\"}"),
                message(MessageIds.AREA_CONTROL, "\"cmd\":2,\"areaType\":2,\"areaRadius\":50000," + PLACE),
                message(
                        MessageIds.AREA_CONTROL,
                        "\"cmd\":3,\"areaType\":1,\"space\":{\"shape\":{\"origin\":{" + PLACE
                                + "},\"radius\":10000,\"begin\":0,\"end\":450},\"height\":12000}"));
        List<byte[]> updates = Inputs.files(Inputs.FOLDER.resolve("fences"), "update.*");
        updates.add(FenceJsonWriter.toBytes(FenceParsers.plainFences(), 5));
        List<byte[]> testMessages = new ArrayList<>(Inputs.texts("""
                {"head":{"dev_id":"2","time_stamp":1803859200,"msg_uid":"7","order_no":"A-1"},
                 "ack_head":{"ack_type":"1","msg":"ok"}}"""));
        testMessages.addAll(Inputs.files(Inputs.CODEC_SAMPLES.resolve("route"), "take-off.json"));
        FenceJsonReader fences = new FenceJsonReader(ZoneOffset.ofHours(8), false);
        return List.of(
                new Parser(CloudParsers::head, messages),
                new Parser(CloudParsers::downlink, messages),
                new Parser(
                        input -> FenceParsers.compile(FenceData.of(
                                fences.readUpdate(Json.parse(input)).changed())),
                        updates),
                new Parser(CloudParsers::testMessage, testMessages));
    }

    /** One scanner reads every message of a flight, so none may spoil it for the next. */
    private static void head(byte[] input) {
        HeadScanner head = new HeadScanner();
        head.scan(input, input.length);
        byte[] next = REPLY.getBytes(UTF_8);
        if (!head.scan(next, next.length) || head.messageNumber() != 41 || head.code() != 10_001) {
            throw new AssertionError("the next message is misread");
        }
    }

    private static void downlink(byte[] input) {
        Downlink message = Downlink.read(input);
        message.regno();
        message.fingerprint();
        if (message.isCommand()) {
            message.command();
        } else if (message.messageId() == MessageIds.AREA_CONTROL) {
            message.areaControl(FakeClocks.START_UTC_MILLIS, ZoneOffset.UTC)
                    .area()
                    .ifPresent(area -> FenceParsers.compile(FenceData.of(List.of(area))));
        } else {
            message.zoneAlarm();
            message.notice();
        }
    }

    private static void testMessage(byte[] input) {
        CloudMessage message = CloudMessage.read(input);
        message.isAccepted();
        message.reason();
        if (message.body().has("main_route")) {
            TakeOffRoute.read(message.body());
        }
    }

    private static String message(int id, String body) {
        return "{\"head\":{\"msg_id\":%d,\"msg_no\":7,\"timestamp\":1803859200000},\"data\":{\"regno\":\"A\",%s}}"
                .formatted(id, body);
    }
}
