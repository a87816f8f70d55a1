package io.weilan.link.mht2011;

import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import java.util.function.BooleanSupplier;

/** What a session tells the aircraft. It is called on the link thread, so it must not block. */
public interface CloudEvents {
    void linkState(LinkState state);

    void accessRefused(Reply reply);

    /** Call {@code stillFresh}, on any thread, just before acting on the command. */
    void command(ControlCommand command, CommandReply reply, BooleanSupplier stillFresh);

    void areaControl(AreaControl control);

    void zoneAlarm(ZoneAlarm alarm);

    void notice(Notice notice);

    void fenceUpdateFailed(String reason);
}
