package io.weilan.link.onboard;

import io.weilan.codec.mht2011.AreaControl;
import io.weilan.codec.mht2011.CommandReply;
import io.weilan.codec.mht2011.ControlCommand;
import io.weilan.codec.mht2011.LinkState;
import io.weilan.codec.mht2011.Notice;
import io.weilan.codec.mht2011.Reply;
import io.weilan.codec.mht2011.ZoneAlarm;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** What the integrator was told by the events thread. */
final class Heard implements OnboardListener {
    final List<LinkState> states = new CopyOnWriteArrayList<>();
    final List<Reply> refusals = new CopyOnWriteArrayList<>();
    final List<ControlCommand> commands = new CopyOnWriteArrayList<>();
    final List<AreaControl> areas = new CopyOnWriteArrayList<>();
    final List<ZoneAlarm> alarms = new CopyOnWriteArrayList<>();
    final List<Notice> notices = new CopyOnWriteArrayList<>();
    final List<String> fenceRefusals = new CopyOnWriteArrayList<>();
    volatile Consumer<CommandReply> answer = CommandReply::done;

    @Override
    public void onLinkState(LinkState state) {
        states.add(state);
    }

    @Override
    public void onAccessRefused(Reply reply) {
        refusals.add(reply);
    }

    @Override
    public void onCommand(ControlCommand command, CommandReply reply) {
        commands.add(command);
        answer.accept(reply);
    }

    @Override
    public void onAreaControl(AreaControl control) {
        areas.add(control);
    }

    @Override
    public void onZoneAlarm(ZoneAlarm alarm) {
        alarms.add(alarm);
    }

    @Override
    public void onNotice(Notice notice) {
        notices.add(notice);
    }

    @Override
    public void onFencesRefused(String reason) {
        fenceRefusals.add(reason);
    }
}
