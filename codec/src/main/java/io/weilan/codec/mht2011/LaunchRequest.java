package io.weilan.codec.mht2011;

import io.weilan.core.BadInputException;
import java.util.List;

/**
 * What an application for launch says of the flight (MH/T 2011 table 11). The place and the facts about the aircraft
 * are added when it is sent.
 *
 * <p>Immutable, so any thread may use it. Making one allocates.
 *
 * @param planNumber of the approved flight plan
 * @param otherRegnos the aircraft that launch with this one
 */
public record LaunchRequest(String planNumber, List<String> airspaceNumbers, List<String> otherRegnos) {
    public LaunchRequest {
        airspaceNumbers = List.copyOf(airspaceNumbers);
        otherRegnos = List.copyOf(otherRegnos);
        if (planNumber.isBlank()) {
            throw new BadInputException("a launch request needs the number of its flight plan");
        }
    }

    /** For this aircraft alone. */
    public static LaunchRequest of(String planNumber, List<String> airspaceNumbers) {
        return new LaunchRequest(planNumber, airspaceNumbers, List.of());
    }
}
