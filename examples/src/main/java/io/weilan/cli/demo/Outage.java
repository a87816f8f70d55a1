package io.weilan.cli.demo;

import io.weilan.codec.mht2011.LinkState;
import io.weilan.link.map.MapPage;
import io.weilan.link.map.MapPage.Level;
import io.weilan.link.onboard.Counter;
import io.weilan.link.onboard.Onboard;
import io.weilan.standin.FaultyProxy;

/** Cuts the network and restores it, and tells how the link fares, by the link's own state and counters. */
final class Outage {
    private static final double CUT_SECONDS = 90;
    private static final double RESTORE_SECONDS = 190;
    /** So many may be on their way without being a backlog. */
    static final int LIVE_RECORDS = 10;

    private enum Stage {
        BEFORE,
        CUT,
        RESTORED,
        BACKFILLING,
        OVER
    }

    private final FaultyProxy network;
    private final Onboard onboard;
    private final Timeline timeline;
    private final MapPage page;
    private Stage stage = Stage.BEFORE;
    private LinkState toldState = LinkState.ONLINE;
    private long stageUtcMillis;

    Outage(FaultyProxy network, Onboard onboard, Timeline timeline, MapPage page) {
        this.network = network;
        this.onboard = onboard;
        this.timeline = timeline;
        this.page = page;
    }

    void step(double flightSeconds, long utcMillis) {
        LinkState state = onboard.linkState();
        long waiting = onboard.count(Counter.REPORTS_WAITING);
        tellState(state, waiting);
        if (stage == Stage.BEFORE && flightSeconds >= CUT_SECONDS) {
            network.cut();
            timeline.tell(Level.WARNING, "network", "cut; the fences are still checked, and records go to the journal");
            stage = Stage.CUT;
            stageUtcMillis = utcMillis;
        } else if (stage == Stage.CUT && flightSeconds >= RESTORE_SECONDS && state == LinkState.LOST) {
            network.restore();
            timeline.tell(Level.INFO, "network", "restored");
            stage = Stage.RESTORED;
        } else if (stage == Stage.RESTORED && state == LinkState.ONLINE) {
            page.outage(stageUtcMillis, utcMillis);
            timeline.tell(Level.INFO, "backfill", waiting + " reports to send, behind the live ones");
            stage = Stage.BACKFILLING;
            stageUtcMillis = utcMillis;
        } else if (stage == Stage.BACKFILLING && waiting <= LIVE_RECORDS) {
            page.backfill(stageUtcMillis, utcMillis, onboard.count(Counter.REPORTS_BACKFILLED));
            timeline.tell(Level.GOOD, "backfill", "caught up");
            stage = Stage.OVER;
        }
    }

    boolean isOver() {
        return stage == Stage.OVER;
    }

    private void tellState(LinkState state, long waiting) {
        if (state == toldState) {
            return;
        }
        toldState = state;
        switch (state) {
            case CONNECTING -> timeline.tell(Level.WARNING, "link down", "the broker is out of reach; trying again");
            case LOST ->
                timeline.tell(
                        Level.ALARM,
                        "link lost",
                        "six heartbeats unanswered; " + waiting + " reports wait in the journal");
            case ONLINE -> timeline.tell(Level.GOOD, "link up", "the cloud passed the access check");
            default -> {}
        }
    }
}
