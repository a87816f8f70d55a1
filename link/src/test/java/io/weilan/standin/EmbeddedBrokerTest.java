package io.weilan.standin;

import static org.assertj.core.api.Assertions.assertThat;

import io.weilan.testkit.Await;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class EmbeddedBrokerTest {
    @Test
    void stillAnswersAfterItsOwnCommandsFail() throws IOException, ReflectiveOperationException {
        try (EmbeddedBroker broker = EmbeddedBroker.start()) {
            List<Thread> loops = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getClass().getSimpleName().equals("SessionEventLoop"))
                    .toList();
            assertThat(loops).isNotEmpty();
            for (Thread loop : loops) {
                fail(loop);
                fail(loop);
            }
            try (PahoPeer peer = PahoPeer.connect(broker.uri(), PahoPeer.options(), "a", (topic, bytes) -> {})) {
                assertThat(peer.isSubscribed()).isTrue();
            }
        }
    }

    /** Only a race makes a command fail from outside, so this one goes straight into the queue. */
    @SuppressWarnings("unchecked")
    private static void fail(Thread loop) throws ReflectiveOperationException {
        Field queue = loop.getClass().getDeclaredField("sessionQueue");
        queue.setAccessible(true);
        FutureTask<String> command = new FutureTask<>(() -> {
            throw new IllegalStateException("planted");
        });
        ((Queue<FutureTask<String>>) queue.get(loop)).add(command);
        Await.until("the loop takes the command", command::isDone);
    }
}
