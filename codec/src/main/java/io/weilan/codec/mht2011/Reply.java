package io.weilan.codec.mht2011;

/**
 * The outcome of a request, with a code of MH/T 2011 table A.5 or A.8.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param message for people; may be empty
 */
public record Reply(int code, String message) {
    /** The reply carried no code. */
    public static final int NO_CODE = 0;

    /** The reply carried a code that is no whole number. */
    public static final int UNREADABLE_CODE = -1;

    public static final int SUCCESS = 10001;
    public static final int SYSTEM_ERROR = 10002;
    public static final int UNSUPPORTED_VERSION = 10003;
    public static final int OLD_VERSION = 10004;
    public static final int WRONG_CPN = 10005;
    public static final int REFUSED = 10006;
    public static final int UNKNOWN_REGNO = 10007;

    /** Accepted, and the cloud has taken note of a new flight controller. */
    public static final int CONTROLLER_CHANGED = 10008;

    /** Whether a code means success. A launch authorisation is stricter, and needs {@link #SUCCESS}. */
    public static boolean isSuccess(int code) {
        return code == NO_CODE || code == SUCCESS || code == CONTROLLER_CHANGED;
    }
}
