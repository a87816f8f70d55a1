package io.weilan.link.autotest;

import io.weilan.codec.autotest.AlarmLevel;
import io.weilan.codec.autotest.Camera;
import io.weilan.codec.autotest.TestValues;
import io.weilan.codec.mavlink.VehicleReadings;
import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What the integrator adds to a test flight. Get it from {@code Onboard.testInterface()}; do not implement it.
 *
 * <p>Any thread may call it. Each method says whether it allocates or blocks.
 */
public interface TestInterface {
    /** The limit of B.6.3. */
    long MAX_FILE_BYTES = 100_000_000;

    int MAX_IMAGE_BYTES = 1 << 20;

    /** Set here the values that the autopilot does not know. It allocates nothing. */
    TestValues values();

    /** Fills the reports from these, such as {@code autopilot.vehicle().readings()}. It allocates nothing. */
    void fillFrom(VehicleReadings readings);

    /** The order being flown; empty between flights. It allocates nothing. */
    String orderNo();

    /**
     * Raises an alarm, or with {@link AlarmLevel#NONE} ends it. It allocates a little and does not block.
     *
     * @param name in Chinese
     * @return false between flights, when there is no order to report it under
     */
    boolean alarm(String id, String name, AlarmLevel level, String tips);

    /**
     * Copies in a camera's newest image, from the start of the array. One goes up every 2 s, and none twice. It takes a
     * brief lock, so it is not for the control loop, and allocates only for an image larger than those before.
     *
     * @throws BadInputException if it is empty or over {@link #MAX_IMAGE_BYTES}
     */
    void image(Camera camera, byte[] encoded, int length);

    /**
     * Uploads the file of a flight, now or after a restart, in place of any that is still waiting for that order. It
     * blocks while it copies the file into the data folder, and allocates.
     *
     * @throws BadInputException if the file is over {@link #MAX_FILE_BYTES}, the order's three uploads are used up, or
     *     no address is set
     */
    void upload(String orderNo, Path file) throws IOException;
}
