package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.wire.Downlink;
import io.weilan.codec.mht2011.wire.MessageIds;
import java.util.ArrayDeque;
import java.util.Queue;

/** The aircraft's replies to the cloud. They wait here while the link is down. When full, it drops the oldest. */
final class ReplyQueue {
    static final Reply DONE = new Reply(Reply.SUCCESS, "success");

    private static final int CAPACITY = 256;
    private static final int MAX_MESSAGE_CHARS = 500;

    private record Answer(int messageId, long messageNumber, Reply reply) {}

    private final Queue<Answer> waiting = new ArrayDeque<>();
    private final Publisher publisher;

    ReplyQueue(Publisher publisher) {
        this.publisher = publisher;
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
        for (Answer answer; publisher.hasRoom() && (answer = waiting.peek()) != null; sent++) {
            if (!publisher.send(
                    publisher.head(answer.messageId(), answer.messageNumber()).reply(answer.reply()))) {
                break;
            }
            waiting.remove();
        }
        return sent;
    }
}
