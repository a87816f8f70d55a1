package io.weilan.link.cloud;

import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.codec.mht2011.wire.MessageIds;
import java.util.ArrayDeque;
import java.util.Queue;

/** The aircraft's replies, which wait while the link is down. If too many wait, the oldest is forgotten. */
final class Answers {
    static final Reply DONE = new Reply(Reply.SUCCESS, "success");

    private static final int CAPACITY = 256;
    private static final int MAX_MESSAGE_CHARS = 500;

    private record Answer(int messageId, long messageNumber, Reply reply) {}

    private final Queue<Answer> waiting = new ArrayDeque<>();
    private final Uplink uplink;

    Answers(Uplink uplink) {
        this.uplink = uplink;
    }

    void add(Downlink request, Reply reply) {
        if (waiting.size() == CAPACITY) {
            waiting.remove();
        }
        String message = reply.message();
        Reply bounded = message.length() > MAX_MESSAGE_CHARS
                ? new Reply(reply.code(), message.substring(0, MAX_MESSAGE_CHARS))
                : reply;
        waiting.add(new Answer(request.messageId() + MessageIds.REPLY_OFFSET, request.messageNumber(), bounded));
    }

    int sendDue() {
        int sent = 0;
        for (Answer answer; uplink.hasRoom() && (answer = waiting.peek()) != null; sent++) {
            if (!uplink.send(
                    uplink.head(answer.messageId(), answer.messageNumber()).reply(answer.reply()))) {
                break;
            }
            waiting.remove();
        }
        return sent;
    }
}
