package io.weilan.link.autotest.session;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.fence.FenceSet;
import io.weilan.fence.route.RouteTracker;
import io.weilan.link.autotest.TestListener;
import java.util.function.Consumer;

/** What a session needs of the rest of the aircraft. Any thread may call it, and no call blocks. */
public interface TestHost {
    /** The set in force. It throws a {@link io.weilan.core.BadInputException} if the latest fences were refused. */
    FenceSet fences();

    void follow(String routeId, RouteTracker tracker);

    void stopFollowing();

    void linkState(LinkState state);

    /** Has the events thread call the integrator; false if too many calls are waiting. */
    boolean tell(Consumer<TestListener> call);
}
