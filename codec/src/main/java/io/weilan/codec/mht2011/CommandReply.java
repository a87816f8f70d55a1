package io.weilan.codec.mht2011;

/**
 * Tells the cloud the outcome of one command. Keep it until the outcome is known; only the first call counts. If none
 * comes in time, the cloud is told that the outcome is not known.
 *
 * <p>Any thread may call it. A call allocates a little and does not block.
 */
public interface CommandReply {
    /** The aircraft is doing what was asked. */
    void done();

    /** The aircraft will not do it. */
    void refuse(String reason);

    /** It was tried, and did not work. */
    void fail(String reason);
}
