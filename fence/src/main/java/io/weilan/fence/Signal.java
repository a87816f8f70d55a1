package io.weilan.fence;

/**
 * The light and sound patterns of MH/T 2008 table 8. The table fixes their periods; the lengths of the flashes and
 * beeps are ours. Any thread may use it; it does not allocate.
 */
public enum Signal {
    NONE,
    /** For a caution: the light flashes every 5 s, and three beeps sound every 7 s. */
    THREE_BEEPS,
    /** For a warning: the light flashes every 5 s, and rapid beeps sound without a break. */
    RAPID_BEEPS,
    /** For a breach: the light flashes every 5 s, and one tone sounds without a break. */
    STEADY_TONE;

    private static final long LIGHT_PERIOD_MILLIS = 5000;
    private static final long FLASH_MILLIS = 250;
    private static final long FLASHES = 3;
    private static final long BEEP_GROUP_PERIOD_MILLIS = 7000;
    private static final long BEEP_MILLIS = 200;
    private static final long RAPID_BEEP_MILLIS = 100;

    /** Whether the light is on, this long after the signal began. */
    public boolean isLightOn(long elapsedMillis) {
        return this != NONE && isInPulse(elapsedMillis % LIGHT_PERIOD_MILLIS, FLASH_MILLIS, FLASHES);
    }

    /** Whether the sounder is on, this long after the signal began. */
    public boolean isSoundOn(long elapsedMillis) {
        if (this == THREE_BEEPS) {
            return isInPulse(elapsedMillis % BEEP_GROUP_PERIOD_MILLIS, BEEP_MILLIS, 3);
        }
        return this == STEADY_TONE || (this == RAPID_BEEPS && elapsedMillis / RAPID_BEEP_MILLIS % 2 == 0);
    }

    static Signal of(Status status) {
        if (status == Status.BREACH) {
            return STEADY_TONE;
        }
        if (status == Status.WARNING) {
            return RAPID_BEEPS;
        }
        return status == Status.CAUTION ? THREE_BEEPS : NONE;
    }

    private static boolean isInPulse(long millis, long pulseMillis, long pulses) {
        long beat = millis / pulseMillis;
        return beat % 2 == 0 && beat < 2 * pulses;
    }
}
