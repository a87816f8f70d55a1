package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.GpsFixType;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.LocalPositionNed;
import io.dronefleet.mavlink.common.ServoOutputRaw;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.VfrHud;
import io.dronefleet.mavlink.common.WindCov;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;
import io.weilan.codec.autotest.AlarmLevel;
import io.weilan.codec.autotest.Battery;
import io.weilan.codec.autotest.Camera;
import io.weilan.codec.autotest.NetCard;
import io.weilan.codec.autotest.Quantity;
import io.weilan.codec.autotest.TestValues;
import io.weilan.codec.mavlink.MavlinkFramer;
import io.weilan.codec.mavlink.VehicleReadings;
import io.weilan.codec.mavlink.VehicleTracker;
import io.weilan.core.Flag;
import io.weilan.core.FlightMode;
import io.weilan.testkit.FakeClocks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TestReportsTest extends LabRig {
    private static final List<String> EVERY_SECOND = List.of(
            "Any/RTS/MRWindEstimatorReport",
            "Any/RTS/Hb",
            "Any/RTS/CurTask",
            "Any/RTS/GPS",
            "Any/RTS/LocalPos",
            "Any/RTS/MainActuatorPwmOut",
            "CLD/EVENT/NetStatusMsg",
            "Any/RTS/PowSys",
            "Any/EVENT/PowAttr",
            "Any/RTS/Atti",
            "Any/RTS/Throttle");

    @Test
    void eachReportGoesAtItsRateWithTheHead() throws IOException {
        takeOff();
        test.values().weather("晴");
        for (int i = 1; i <= 6; i++) {
            be(30, 120, 10);
            test.image(Camera.FRONT_LEFT, new byte[] {1}, 1);
            test.image(Camera.DOWN_LEFT, new byte[] {2}, 1);
            second();
            lab.await("Any/RTS/Throttle", i + 1);
            if (i % 2 == 0) {
                lab.await("Any/RTS/Img/DownLeft", i / 2);
            }
        }

        for (String path : EVERY_SECOND) {
            assertThat(stamps(path)).as(path).containsExactly(0L, 1000L, 2000L, 3000L, 4000L, 5000L, 6000L);
        }
        assertThat(stamps("Any/RTS/Img/FrontLeft")).containsExactly(2000L, 4000L, 6000L);
        assertThat(stamps("Any/RTS/Img/DownLeft")).containsExactly(2000L, 4000L, 6000L);
        assertThat(stamps("Any/RTS/Weather")).containsExactly(1000L);
        assertThat(lab.heard).allSatisfy(message -> {
            assertThat(message.json().at("/head/dev_id").textValue()).isEqualTo("2");
            assertThat(message.json().at("/head/order_no").textValue()).isEqualTo(ORDER);
        });
    }

    @Test
    void whatIsNotKnownIsLeftOut() throws IOException {
        takeOff();

        assertBody(lab.await("Any/RTS/GPS", 1), "{'gps':{'lat':30.0,'lon':120.0,'vel':0.0}}");
        assertBody(lab.await("Any/RTS/LocalPos", 1), "{'vel':{'x':0.0,'y':0.0,'z':0.0},'height_sameas_z':0.0}");
        clocks.advanceMillis(5000);
        lab.await("Any/RTS/Throttle", 2);
        second();
        for (String path : EVERY_SECOND) {
            assertBody(lab.await(path, 3), path.endsWith("CurTask") ? "{'cur_task':{'route_id':7}}" : "{}");
        }
        assertThat(lab.await("Any/EVENT/Alarm", 1).path("tips").asText()).isEqualTo("position unknown");
    }

    @Test
    void theAutopilotsValuesFillTheReportsInTheDraftsUnits() throws IOException {
        takeOff();
        test.fillFrom(readings());
        test.values().weather("多云");
        state.altitude(70).telemetry().mode(FlightMode.MISSION);
        be(30.001, 120, 60);
        second();

        assertBody(
                lab.await("Any/RTS/GPS", 2),
                "{'gps':{'lat':30.0010001,'lon':120.0000002,'alt':70.5,'eph':80,'epv':120,'vel':9.5,'cog':359.99,"
                        + "'fix_type':5,'satellites_visible':17}}");
        assertBody(
                lab.await("Any/RTS/LocalPos", 2),
                "{'pos':{'x':110.5,'y':-1.0,'z':60.0},'vel':{'x':9.5,'y':0.25,'z':-0.5},"
                        + "'height_sameas_z':60.0,'height_above_sea_level':70.0}");
        assertBody(
                lab.await("Any/RTS/Atti", 2),
                "{'angle':{'roll':5.73,'pitch':-11.459,'yaw':270.0},"
                        + "'angle_rate':{'rollspeed':57.296,'pitchspeed':0.0,'yawspeed':-28.648}}");
        assertBody(lab.await("Any/RTS/PowSys", 2), "{'fcu_batt':{'voltage':48.2,'current':21.5,'remain':0.64}}");
        assertBody(lab.await("Any/RTS/MainActuatorPwmOut", 2), "{'act_pwm_out':[1500,1510,0,1530]}");
        assertBody(lab.await("Any/RTS/Throttle", 2), "{'total_throttle':0.55}");
        assertBody(lab.await("Any/RTS/MRWindEstimatorReport", 2), "{'wind':{'vel':4.0,'direct_deg':270.0}}");
        assertBody(lab.await("Any/RTS/Weather", 1), "{'weather':'多云','wind':{'speed':4,'level':3,'direction':'西'}}");
        assertBody(lab.await("Any/RTS/Hb", 2), "{'uav_main_mode':'UAV_MAIN_NORMAL','uav_sub_mode':'UAV_SUB_CRUISE'}");
        assertThat(lab.await("Any/RTS/CurTask", 2).at("/cur_task/dis_m").asDouble())
                .isBetween(170.8, 170.9);
    }

    @Test
    void theIntegratorSuppliesTheRestAndOverridesTheAutopilot() throws IOException {
        takeOff();
        test.fillFrom(readings());
        supplyAll(test.values());
        second();
        assertThat(test.alarm("E7", "电机过热", AlarmLevel.WARNING, "\"降落\"\n")).isTrue();

        assertBody(
                lab.await("Any/RTS/Throttle", 2),
                "{'total_throttle':0.6,'act_pitch':0.1,'act_roll':-0.2,'act_yaw':0.3,'esti_throttle_threshold':0.9}");
        assertBody(
                lab.await("CLD/EVENT/NetStatusMsg", 2),
                "{'net_card_status':[{'type':'NET_CARD_LTE','name':'wwan0','priority':'PROVITY_MAIN','net_delay':42.5,"
                        + "'connected':true,'lte_status':{'csq':'LTECSQ_GOOD','rssi':22,'mnc':'02',"
                        + "'is_sim_card_inserted':true}}]}");
        assertThat(lab.await("Any/RTS/PowSys", 2).path("batt_work_state").toString())
                .isEqualTo("[{\"ins_pos\":\"BATT_INSTALL_POS_RIGHT\",\"work_info\":"
                        + "{\"temperature\":31.5,\"cycles\":12,\"cell_voltage\":[3.9,3.95]}}]");
        assertBody(
                lab.await("Any/EVENT/PowAttr", 2),
                "{'hard_attr':{'ins_pos':'BATT_INSTALL_POS_RIGHT','bms_sw_ver':'1.2','bms_hw_ver':'B',"
                        + "'model_sn':{'model':'P13','SN':'0042'}}}");
        assertBody(
                lab.await("Any/RTS/Hb", 2), "{'uav_main_mode':'UAV_MAIN_EMERGENCY','uav_sub_mode':'UAV_SUB_LANDING'}");
        assertThat(lab.await("Any/RTS/MRWindEstimatorReport", 2)
                        .at("/wind/direct_deg")
                        .asDouble())
                .isZero();
        assertThat(lab.await("Any/EVENT/Alarm", 1).path("tips").asText()).isEqualTo("\"降落\"\n");
    }

    @Test
    void anImageOfAnySizeIsPutTogetherAgainFromItsPieces() throws IOException {
        takeOff();
        int seen = 0;
        for (int size : new int[] {2100, 2101, 4202, 30_000}) {
            byte[] image = new byte[size];
            new Random(size).nextBytes(image);
            second();
            test.image(Camera.DOWN_LEFT, image, size);
            second();
            String path = "Any/RTS/Img/DownLeft";
            JsonNode first = lab.await(path, seen + 1);
            int count = first.path("img_piece_num").asInt();
            lab.await(path, seen + count);
            List<JsonNode> pieces = lab.all(path).subList(seen, seen + count);
            seen += count;

            for (int i = 0; i < count; i++) {
                assertThat(pieces.get(i).path("img_piece_id").asInt()).isEqualTo(i);
                assertThat(pieces.get(i).path("img_id")).isEqualTo(first.path("img_id"));
            }
            String joined = pieces.stream()
                    .map(piece -> piece.path("img_piece_data").asText())
                    .collect(Collectors.joining());
            assertThat(joined).isEqualTo(Base64.getEncoder().encodeToString(image));
        }
        assertThat(lab.all("Any/RTS/Img/DownLeft").stream()
                        .map(piece -> piece.path("img_id"))
                        .distinct())
                .hasSize(4);
    }

    static void supplyAll(TestValues values) {
        values.set(Quantity.THROTTLE, 0.6)
                .set(Quantity.PITCH_CONTROL, 0.1)
                .set(Quantity.ROLL_CONTROL, -0.2)
                .set(Quantity.YAW_CONTROL, 0.3)
                .set(Quantity.THROTTLE_LIMIT, 0.9)
                .set(Quantity.WIND_FROM_DEGREES, 359.999)
                .emergency(Flag.YES)
                .phase(TestValues.Phase.LANDING);
        values.netCard(1)
                .label(new NetCard.Label(NetCard.Kind.LTE, "wwan0", Flag.YES, "02", Flag.YES))
                .connected(Flag.YES)
                .delayMillis(42.5)
                .signalQuality(22);
        values.battery(1)
                .label(new Battery.Label(Battery.Side.RIGHT, "1.2", "B", "P13", "0042"))
                .set(Battery.Value.CELSIUS, 31.5)
                .set(Battery.Value.CYCLES, 12)
                .cellVolts(0, 3.9)
                .cellVolts(1, 3.95);
    }

    /** From frames that another library wrote. */
    static VehicleReadings readings() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MavlinkConnection line = MavlinkConnection.create(InputStream.nullInputStream(), bytes);
        for (Object message : List.of(
                Heartbeat.builder()
                        .type(MavType.MAV_TYPE_QUADROTOR)
                        .autopilot(MavAutopilot.MAV_AUTOPILOT_PX4)
                        .build(),
                GpsRawInt.builder()
                        .fixType(GpsFixType.GPS_FIX_TYPE_RTK_FIXED)
                        .lat(300_010_001)
                        .lon(1_200_000_002)
                        .alt(70_500)
                        .eph(80)
                        .epv(120)
                        .vel(950)
                        .cog(35_999)
                        .satellitesVisible(17)
                        .build(),
                LocalPositionNed.builder()
                        .x(110.5f)
                        .y(-1)
                        .z(-60)
                        .vx(9.5f)
                        .vy(0.25f)
                        .vz(0.5f)
                        .build(),
                Attitude.builder()
                        .roll(0.1f)
                        .pitch(-0.2f)
                        .yaw((float) -Math.PI / 2)
                        .rollspeed(1)
                        .yawspeed(-0.5f)
                        .build(),
                SysStatus.builder()
                        .voltageBattery(48_200)
                        .currentBattery(2150)
                        .batteryRemaining(64)
                        .build(),
                ServoOutputRaw.builder()
                        .servo1Raw(1500)
                        .servo2Raw(1510)
                        .servo4Raw(1530)
                        .build(),
                VfrHud.builder().throttle(55).build(),
                WindCov.builder().windY(4).build())) {
            line.send2(1, 1, message);
        }
        MavlinkFramer framer = new MavlinkFramer();
        VehicleTracker tracker = new VehicleTracker();
        for (ByteBuffer input = ByteBuffer.wrap(bytes.toByteArray()); framer.next(input); ) {
            tracker.accept(framer.frame(), 0);
        }
        return tracker.readings();
    }

    private List<Long> stamps(String path) {
        return lab.all(path).stream()
                .map(message -> message.at("/head/time_stamp").longValue() - FakeClocks.START_UTC_MILLIS)
                .toList();
    }
}
