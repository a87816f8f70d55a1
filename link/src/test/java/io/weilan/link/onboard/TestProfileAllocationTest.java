package io.weilan.link.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.codec.autotest.Camera;
import io.weilan.codec.autotest.Quantity;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.standin.FaultyProxy;
import io.weilan.testkit.Allocations;
import io.weilan.testkit.Await;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TestProfileAllocationTest extends LabRig {
    private final byte[] image = new byte[3001];
    private int pass;

    @Test
    void reportsImagesAndFenceAlarmsAllocateNothingOnlineOrOffline() throws IOException {
        try (FaultyProxy proxy = FaultyProxy.inFrontOf(broker())) {
            set(Settings.BROKER, proxy.uri().toString());
            set(Settings.RELEASE_SECONDS, 0.0);
            set(Settings.BACKOFF_FIRST, Rig.NEVER);
            set(Settings.BACKOFF_LONGEST, Rig.NEVER);
            takeOff();
            test.fillFrom(TestReportsTest.readings());
            TestReportsTest.supplyAll(test.values());

            assertThat(OnboardAllocationTest.leastOnLinkThread(() -> {
                        fourSeconds();
                        Await.until("all is delivered", () -> onboard.count(Counter.REPORTS_WAITING) == 0);
                    }))
                    .isZero();
            lab.await("Any/RTS/Img/FrontLeft", 4);
            lab.await("Any/EVENT/Alarm", 2);

            proxy.cut();
            Await.until("the link is down", () -> onboard.linkState() == LinkState.CONNECTING);
            assertThat(OnboardAllocationTest.leastOnLinkThread(this::fourSeconds))
                    .isZero();
            assertThat(Allocations.bytesOver(8, this::fly)).isZero();
        }
    }

    private void fourSeconds() {
        for (int i = 0; i < 4; i++) {
            fly();
            second();
        }
    }

    /** In and out of the corridor. */
    private void fly() {
        be(30.005, ++pass % 4 < 2 ? 120 : 120.001, 60);
        test.values().set(Quantity.PRESSURE_HEIGHT_METRES, pass);
        test.image(Camera.FRONT_LEFT, image, image.length);
    }
}
