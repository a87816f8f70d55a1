package io.weilan.examples;

import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.link.onboard.Onboard;
import io.weilan.link.onboard.OnboardListener;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;

/** Takes the cloud's commands, and reports the outcome of each, until it is told to land. Arguments: BROKER DATA_DIR. */
public final class ObeyCommands implements OnboardListener {
    private final CountDownLatch landing = new CountDownLatch(1);

    private ObeyCommands() {}

    @Override
    public void onCommand(ControlCommand command, CommandReply reply) {
        switch (command.type()) {
            case HOLD, RESUME, LAND -> {
                // Pass it to your flight controller, and answer once that has confirmed it.
                System.out.println("obeying " + command.type());
                reply.done();
            }
            default -> reply.refuse("this aircraft only holds, resumes and lands");
        }
        if (command.type() == ControlCommand.Type.LAND) {
            landing.countDown();
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        ObeyCommands listener = new ObeyCommands();
        Onboard onboard = Onboard.builder("UAS00000112")
                .broker(URI.create(args[0]))
                .dataDir(Path.of(args[1]))
                .listener(listener)
                .start();
        try (onboard) {
            listener.landing.await();
        }
    }
}
