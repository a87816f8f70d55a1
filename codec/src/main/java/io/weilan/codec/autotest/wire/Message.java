package io.weilan.codec.autotest.wire;

/** What the aircraft sends: the code under which it is stored, and its topic between the prefix and the device id. */
public enum Message {
    TAKE_OFF_REPLY(1, "UAV/CLD/Resp/UavTakeOff"),
    FAULT_REPLY(2, "UAV/CLD/Resp/InjectFault"),
    TERMINATION_REPLY(3, "UAV/CLD/Resp/OverFly"),
    FLIGHT_OVER(4, "UAV/CLD/CMD/UavTakeOffOver"),
    WEATHER(5, "UAV/Any/RTS/Weather"),
    WIND(6, "UAV/Any/RTS/MRWindEstimatorReport"),
    HEARTBEAT(7, "UAV/Any/RTS/Hb"),
    ALARM(8, "UAV/Any/EVENT/Alarm"),
    TASK(9, "UAV/Any/RTS/CurTask"),
    GPS(10, "UAV/Any/RTS/GPS"),
    LOCAL_POSITION(11, "UAV/Any/RTS/LocalPos"),
    ACTUATORS(12, "UAV/Any/RTS/MainActuatorPwmOut"),
    NETWORK(13, "UAV/CLD/EVENT/NetStatusMsg"),
    POWER(14, "UAV/Any/RTS/PowSys"),
    BATTERY_LABEL(15, "UAV/Any/EVENT/PowAttr"),
    ATTITUDE(16, "UAV/Any/RTS/Atti"),
    THROTTLE(17, "UAV/Any/RTS/Throttle"),
    FRONT_IMAGE(18, "UAV/Any/RTS/Img/FrontLeft"),
    DOWN_IMAGE(19, "UAV/Any/RTS/Img/DownLeft");

    private final int code;
    private final String path;

    Message(int code, String path) {
        this.code = code;
        this.path = path;
    }

    public int code() {
        return code;
    }

    public String path() {
        return path;
    }
}
