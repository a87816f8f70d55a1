package io.weilan.codec.autotest.wire;

import io.weilan.codec.autotest.Battery;
import io.weilan.codec.autotest.NetCard;
import io.weilan.codec.autotest.Quantity;
import io.weilan.codec.autotest.TestValues;

/**
 * Writes the reports of B.5 that hold measurements. A value that is not known is left out, and so is an object or a
 * list with nothing in it. It belongs to one thread and allocates nothing.
 */
public final class ReportWriter {
    private static final int DECIMALS = 3;
    private static final int POSITION_DECIMALS = 7;

    /** Where each force of the Beaufort scale begins, from force 1. */
    private static final double[] FORCE_METRES_PER_SECOND = {
        0.3, 1.6, 3.4, 5.5, 8.0, 10.8, 13.9, 17.2, 20.8, 24.5, 28.5, 32.7
    };

    private static final String[] WINDS = {"北", "东北", "东", "东南", "南", "西南", "西", "西北"};

    private final MessageWriter messages;
    private final ReportSources sources;
    private final MessageWriter.Sink sink;
    private final SparseJson json;

    public ReportWriter(MessageWriter messages, ReportSources sources, MessageWriter.Sink sink) {
        this.messages = messages;
        this.sources = sources;
        this.sink = sink;
        json = new SparseJson(messages.json);
    }

    /** Every report that goes once a second. The route's id is left out if it is negative. */
    public void everySecond(long routeId) {
        wind();
        heartbeat();
        task(routeId);
        gps();
        localPosition();
        actuators();
        network();
        power();
        batteryLabels();
        attitude();
        throttle();
    }

    /** Whether the integrator has described the weather. */
    public boolean hasWeather() {
        return !sources.values.weather().isEmpty();
    }

    /** Table B.8. */
    public void weather() {
        double speed = sources.get(Quantity.WIND_METRES_PER_SECOND);
        double from = compass(sources.get(Quantity.WIND_FROM_DEGREES));
        int force = 0;
        while (force < FORCE_METRES_PER_SECOND.length && speed >= FORCE_METRES_PER_SECOND[force]) {
            force++;
        }
        messages.begin(Message.WEATHER);
        json.text("weather", sources.values.weather());
        json.object("wind");
        json.number("speed", speed, 0);
        json.number("level", Double.isNaN(speed) ? speed : force, 0);
        json.text("direction", Double.isNaN(from) ? "" : WINDS[(int) Math.round(from / 45) % WINDS.length]);
        finish();
    }

    private void wind() {
        messages.begin(Message.WIND);
        json.object("wind");
        real("vel", Quantity.WIND_METRES_PER_SECOND);
        direction("direct_deg", Quantity.WIND_FROM_DEGREES);
        finish();
    }

    private void heartbeat() {
        messages.begin(Message.HEARTBEAT);
        json.choice("uav_main_mode", sources.emergency(), "UAV_MAIN_EMERGENCY", "UAV_MAIN_NORMAL");
        String phase = switch (sources.phase()) {
            case UNKNOWN -> "";
            case TAKE_OFF -> "UAV_SUB_TAKEOFF";
            case CRUISE -> "UAV_SUB_CRUISE";
            case LANDING -> "UAV_SUB_LANDING";
        };
        json.text("uav_sub_mode", phase);
        finish();
    }

    private void task(long routeId) {
        messages.begin(Message.TASK);
        json.object("cur_task");
        real("dis_m", Quantity.ROUTE_METRES);
        if (routeId >= 0) {
            json.open().whole("route_id", routeId);
        }
        finish();
    }

    private void gps() {
        messages.begin(Message.GPS);
        json.object("gps");
        json.number("lat", sources.get(Quantity.GPS_LAT_DEGREES), POSITION_DECIMALS);
        json.number("lon", sources.get(Quantity.GPS_LON_DEGREES), POSITION_DECIMALS);
        real("alt", Quantity.GPS_ALTITUDE_METRES);
        whole("eph", Quantity.GPS_HORIZONTAL_DILUTION_E2);
        whole("epv", Quantity.GPS_VERTICAL_DILUTION_E2);
        real("vel", Quantity.GPS_SPEED_METRES_PER_SECOND);
        direction("cog", Quantity.GPS_COURSE_DEGREES);
        whole("fix_type", Quantity.GPS_FIX_TYPE);
        whole("satellites_visible", Quantity.GPS_SATELLITES);
        finish();
    }

    private void localPosition() {
        messages.begin(Message.LOCAL_POSITION);
        vector("pos", Quantity.NORTH_METRES, Quantity.EAST_METRES, Quantity.UP_METRES);
        vector("vel", Quantity.NORTH_METRES_PER_SECOND, Quantity.EAST_METRES_PER_SECOND, Quantity.UP_METRES_PER_SECOND);
        real("alt_rel_pres", Quantity.PRESSURE_HEIGHT_METRES);
        real("ultra_alt", Quantity.RANGE_BELOW_METRES);
        real("ld_ref_gd_height", Quantity.LANDING_HEIGHT_METRES);
        real("height_sameas_z", Quantity.HEIGHT_METRES);
        real("height_above_sea_level", Quantity.ALTITUDE_METRES);
        finish();
    }

    /** The index in the list is the actuator's number, so an unused actuator is written as 0, as in MAVLink. */
    private void actuators() {
        messages.begin(Message.ACTUATORS);
        json.list("act_pwm_out");
        int count = TestValues.ACTUATORS;
        while (count > 0 && Double.isNaN(sources.actuatorMicros(count - 1))) {
            count--;
        }
        for (int i = 0; i < count; i++) {
            double micros = sources.actuatorMicros(i);
            json.number("", Double.isNaN(micros) ? 0 : micros, 0);
        }
        finish();
    }

    private void network() {
        messages.begin(Message.NETWORK);
        json.list("net_card_status");
        for (int i = 0; i < TestValues.NET_CARDS; i++) {
            netCard(sources.values.netCard(i));
        }
        finish();
    }

    private void netCard(NetCard card) {
        NetCard.Label label = card.label();
        String kind = switch (label.kind()) {
            case UNKNOWN -> "";
            case WIFI -> "NET_CARD_WIFI";
            case WIRED -> "NET_CARD_WIRED";
            case LTE -> "NET_CARD_LTE";
        };
        json.object("");
        json.text("type", kind);
        json.text("name", label.name());
        json.choice("priority", label.main(), "PROVITY_MAIN", "PROVITY_BACKUP");
        json.number("net_delay", card.delayMillis(), DECIMALS);
        json.flag("connected", card.connected());
        json.object("lte_status");
        double quality = Math.rint(card.signalQuality());
        json.text("csq", signalGrade(quality));
        json.number("rssi", quality, 0);
        json.text("mnc", label.mobileNetworkCode());
        json.flag("is_sim_card_inserted", label.simInserted());
        json.end();
        json.end();
    }

    private static String signalGrade(double quality) {
        if (quality <= 16) {
            return quality <= 11 ? "LTECSQ_POOR" : "LTECSQ_WEAK";
        }
        if (quality <= 26) {
            return quality <= 21 ? "LTECSQ_COMM" : "LTECSQ_GOOD";
        }
        return Double.isNaN(quality) ? "" : "LTECSQ_FINE";
    }

    private void power() {
        messages.begin(Message.POWER);
        json.object("fcu_batt");
        real("voltage", Quantity.BATTERY_VOLTS);
        real("current", Quantity.BATTERY_AMPS);
        real("remain", Quantity.BATTERY_REMAINING);
        json.end();
        json.list("batt_work_state");
        for (int i = 0; i < TestValues.BATTERIES; i++) {
            battery(i);
        }
        finish();
    }

    private void battery(int index) {
        json.object("");
        side(sources.values.battery(index).label());
        json.object("work_info");
        json.number("voltage", sources.battery(index, Battery.Value.VOLTS), DECIMALS);
        json.number("current", sources.battery(index, Battery.Value.AMPS), DECIMALS);
        json.number("temperature", sources.battery(index, Battery.Value.CELSIUS), DECIMALS);
        json.number("soc", sources.battery(index, Battery.Value.REMAINING), DECIMALS);
        json.number("cycles", sources.battery(index, Battery.Value.CYCLES), 0);
        json.list("cell_voltage");
        for (int cell = 0; cell < Battery.CELLS && !Double.isNaN(sources.cellVolts(index, cell)); cell++) {
            json.number("", sources.cellVolts(index, cell), DECIMALS);
        }
        json.end();
        json.end();
        json.end();
    }

    /** Table B.18 holds one battery, so each has a message. */
    @SuppressWarnings("ReferenceEquality") // An equal label that the user set still means a battery.
    private void batteryLabels() {
        boolean any = false;
        for (int i = 0; i < TestValues.BATTERIES; i++) {
            Battery.Label label = sources.values.battery(i).label();
            if (label != Battery.Label.UNKNOWN) {
                batteryLabel(label);
                any = true;
            }
        }
        if (!any) {
            batteryLabel(Battery.Label.UNKNOWN);
        }
    }

    private void batteryLabel(Battery.Label label) {
        messages.begin(Message.BATTERY_LABEL);
        json.object("hard_attr");
        side(label);
        json.text("bms_sw_ver", label.softwareVersion());
        json.text("bms_hw_ver", label.hardwareVersion());
        json.object("model_sn");
        json.text("model", label.model());
        json.text("SN", label.serialNumber());
        finish();
    }

    private void side(Battery.Label label) {
        if (label.side() != Battery.Side.UNKNOWN) {
            json.text(
                    "ins_pos", label.side() == Battery.Side.LEFT ? "BATT_INSTALL_POS_LEFT" : "BATT_INSTALL_POS_RIGHT");
        }
    }

    private void attitude() {
        messages.begin(Message.ATTITUDE);
        json.object("angle");
        real("roll", Quantity.ROLL_DEGREES);
        real("pitch", Quantity.PITCH_DEGREES);
        direction("yaw", Quantity.YAW_DEGREES);
        json.end();
        json.object("angle_rate");
        real("rollspeed", Quantity.ROLL_DEGREES_PER_SECOND);
        real("pitchspeed", Quantity.PITCH_DEGREES_PER_SECOND);
        real("yawspeed", Quantity.YAW_DEGREES_PER_SECOND);
        finish();
    }

    private void throttle() {
        messages.begin(Message.THROTTLE);
        real("total_throttle", Quantity.THROTTLE);
        real("act_pitch", Quantity.PITCH_CONTROL);
        real("act_roll", Quantity.ROLL_CONTROL);
        real("act_yaw", Quantity.YAW_CONTROL);
        real("esti_throttle_threshold", Quantity.THROTTLE_LIMIT);
        finish();
    }

    private void vector(String name, Quantity x, Quantity y, Quantity z) {
        json.object(name);
        real("x", x);
        real("y", y);
        real("z", z);
        json.end();
    }

    private void real(String name, Quantity quantity) {
        json.number(name, sources.get(quantity), DECIMALS);
    }

    private void whole(String name, Quantity quantity) {
        json.number(name, sources.get(quantity), 0);
    }

    private void direction(String name, Quantity quantity) {
        json.number(name, compass(sources.get(quantity)), 2);
    }

    /** From 0 to 359.99: it is rounded first, so that it never comes out as 360. */
    private static double compass(double degrees) {
        return Double.isFinite(degrees) ? Math.floorMod(Math.round(degrees * 100), 36_000) / 100.0 : Double.NaN;
    }

    private void finish() {
        json.reset();
        messages.finish(sink);
    }
}
