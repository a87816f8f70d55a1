package io.weilan.codec.mht2011;

import io.weilan.core.Fence;
import java.util.Optional;

/**
 * A temporary control of an area (MH/T 2011 table 19).
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param area a no-fly fence whose window opens at the deadline; its id is used to clear it. There is none for a
 *     reserved order that names this aircraft instead of an area
 */
public record AreaControl(Order order, Optional<Fence> area) {
    /** The values of {@code cmd}, from 1 to 5 in this order. Immutable; any thread; allocates nothing. */
    public enum Order {
        LAND_NOW,
        LEAVE_IN_ONE_HOUR,
        LEAVE_IN_THREE_HOURS,
        RESERVED_4,
        RESERVED_5;

        /** Whether the area becomes a restriction. The reserved orders are only passed on. */
        public boolean restricts() {
            return this != RESERVED_4 && this != RESERVED_5;
        }
    }
}
