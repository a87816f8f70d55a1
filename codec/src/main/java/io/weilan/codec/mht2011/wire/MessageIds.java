package io.weilan.codec.mht2011.wire;

/** The message numbers of MH/T 2011 table B.3. */
public final class MessageIds {
    public static final int ACCESS_CHECK = 50001;
    public static final int HEARTBEAT = 50002;
    public static final int FENCE_UPDATE = 50003;
    public static final int ZONE_ALARM = 50004;
    public static final int NOTICE = 50005;
    public static final int FLIGHT_RECORD = 50006;
    public static final int POWER_ON = 50007;
    public static final int CONTROL = 50008;
    public static final int PROGRESS = 50009;
    public static final int AREA_CONTROL = 50010;

    /** What a reply adds to the number of its request. */
    public static final int REPLY_OFFSET = 10_000;

    private MessageIds() {}
}
