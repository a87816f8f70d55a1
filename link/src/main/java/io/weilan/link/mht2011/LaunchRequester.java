package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.LaunchRequest;
import io.weilan.codec.mht2011.Reply;
import io.weilan.link.uplink.LinkContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Applies for launch authorisation (MH/T 2011 §6.3.2), one application at a time. */
final class LaunchRequester {
    private static final int ATTEMPTS = 3;

    private record Application(LaunchRequest request, CompletableFuture<Reply> outcome, long flight, long madeNanos) {}

    private final int messageId;
    private final long totalTimeoutNanos;
    private final Publisher publisher;
    private final LinkContext context;
    private final PendingRequest request;
    private @Nullable Application open;

    LaunchRequester(Mht2011Settings settings, Publisher publisher, LinkContext context) {
        this.messageId = settings.launchMessageId();
        this.totalTimeoutNanos = ATTEMPTS * settings.requestTimeout().toNanos();
        this.publisher = publisher;
        this.context = context;
        this.request = new PendingRequest(publisher, context, settings.requestTimeout());
    }

    /** Starts a new application. It cancels an earlier one, and any authorisation already granted. */
    void apply(LaunchRequest launch, CompletableFuture<Reply> outcome) {
        giveUp("a newer launch request took its place");
        open = new Application(launch, outcome, context.clearance.flight(), context.nowNanos());
        context.clearance.decideLaunch(open.flight(), false, context.nowNanos());
    }

    int sendDue(boolean online) {
        if (open == null) {
            return 0;
        }
        if (publisher.waitedNanos(open.madeNanos()) >= totalTimeoutNanos) {
            giveUp("the cloud did not answer the launch request");
            return 1;
        }
        if (!online || !request.isDue() || !publisher.hasRoom()) {
            return 0;
        }
        publisher.send(publisher.head(messageId, request.attempt()).launchRequest(open.request(), context.aircraft()));
        return 1;
    }

    boolean answered(long number, Reply reply) {
        Application application = open;
        if (application == null || !request.matchReply(number)) {
            return false;
        }
        open = null;
        context.clearance.decideLaunch(application.flight(), reply.code() == Reply.SUCCESS, context.nowNanos());
        application.outcome().complete(reply);
        return true;
    }

    void giveUp(String reason) {
        if (open != null) {
            open.outcome().completeExceptionally(new TimeoutException(reason));
        }
        open = null;
        request.reset();
    }
}
