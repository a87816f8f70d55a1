package io.weilan.link.autopilot.fencecopy;

import io.weilan.codec.mavlink.Firmware;
import io.weilan.codec.mavlink.MavlinkFrame;
import io.weilan.codec.mavlink.VehicleStatus;
import io.weilan.core.AircraftState;
import io.weilan.core.Flag;
import io.weilan.fence.FenceSet;
import io.weilan.link.autopilot.mission.ItemList;
import io.weilan.link.autopilot.mission.ItemTransfer;
import io.weilan.link.autopilot.parameters.Parameter;
import io.weilan.link.autopilot.parameters.ParameterReader;
import io.weilan.link.autopilot.port.Sender;
import io.weilan.link.support.BackgroundJob;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Keeps the copy up to date. Each round reads the autopilot's fence, plans, and writes only if the plan differs; what
 * was written is read back. For the control thread; after the constructor it allocates nothing.
 */
public final class FenceCopy implements AutoCloseable {
    private enum Step {
        RESTING,
        LOOKING,
        READING,
        PLANNING,
        WRITING,
        VERIFYING
    }

    private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(2);
    /** A ground station may replace the fence, and ArduPilot does not say so. Reading wears nothing. */
    private static final long READ_NANOS = TimeUnit.SECONDS.toNanos(20);

    private static final long LEAST_WRITE_GAP_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int MOST_DOUBLINGS = 6;

    private static final int ARDUPILOT_ITEMS = 70;
    private static final int ARDUPILOT_BYTES = 556;
    private static final int PX4_ITEMS = 64;
    /** A card holds more, but the upload must stay short. */
    private static final int CARD_ITEMS = 250;

    private static final int POLYGON_FENCE_BIT = 4;

    private final VehicleStatus status;
    private final AircraftState state;
    private final ParameterReader parameters;
    private final ItemTransfer transfer;
    private final ItemList incoming = new ItemList(CopyJob.MAX_ITEMS);
    private final CopyJob job;
    private final BackgroundJob thread;
    private final Consumer<String> notices;
    private final BooleanSupplier clearOfAircraft = this::isClearOfAircraft;

    private Step step = Step.RESTING;
    private boolean copying;
    private boolean mustPlan = true;
    private boolean parametersTold;
    private boolean armed;
    private int failures;
    private int roomHalvings;
    private long restingNanos;
    private long restNanos;
    private long readNanos;
    private String told = "";

    /**
     * It reads the record in the folder.
     *
     * @param growthMetres how far each shape keeps from the fence that it stands for
     */
    public FenceCopy(
            Sender sender,
            VehicleStatus status,
            AircraftState state,
            ParameterReader parameters,
            Path dataDir,
            double growthMetres,
            Consumer<String> notices) {
        this.status = status;
        this.state = state;
        this.parameters = parameters;
        this.notices = notices;
        transfer = new ItemTransfer(sender, ItemTransfer.FENCE);
        job = new CopyJob(new CopyRecord(dataDir), growthMetres);
        thread = new BackgroundJob("weilan-fence-copy", job);
    }

    /** Whether an earlier run may have left shapes in the autopilot. It blocks. */
    public static boolean wasLeftBehind(Path dataDir) {
        return new CopyRecord(dataDir).exists();
    }

    public void accept(MavlinkFrame frame) {
        transfer.accept(frame);
    }

    /** With {@code copyNow} false, our shapes are taken out, which leaves the operator's fence as it was. */
    public void doWork(FenceSet fences, boolean copyNow, long nowNanos) {
        if (copyNow != copying) {
            copying = copyNow;
            mustPlan = true;
            restNanos = 0;
        }
        transfer.doWork(0, nowNanos);
        if (thread.isRunning() || transfer.result() == ItemTransfer.Result.UNDER_WAY) {
            return;
        }
        switch (step) {
            case RESTING -> wake(fences, nowNanos);
            case LOOKING -> {
                mustPlan |= job.due;
                if (mustPlan || nowNanos - readNanos >= READ_NANOS) {
                    read(Step.READING, nowNanos);
                } else {
                    rest(LOOK_NANOS, nowNanos);
                }
            }
            case READING -> afterReading(fences, nowNanos);
            case PLANNING -> afterPlanning(nowNanos);
            case WRITING -> {
                roomHalvings += transfer.result() == ItemTransfer.Result.NO_ROOM ? 1 : 0;
                if (transfer.result() == ItemTransfer.Result.DONE) {
                    read(Step.VERIFYING, nowNanos);
                } else {
                    fail("Fence copy FAILED: the upload did not finish", nowNanos);
                }
            }
            case VERIFYING -> {
                if (transfer.result() == ItemTransfer.Result.DONE && isSame(incoming, job.wanted)) {
                    job.stored.copyFrom(incoming);
                    // After a removal, one more round finds nothing of ours and deletes the record.
                    mustPlan |= !copying;
                    succeed(copying ? LEAST_WRITE_GAP_NANOS : 0, nowNanos);
                } else {
                    fail("Fence copy FAILED: it reads back changed", nowNanos);
                }
            }
        }
    }

    /** Whether the store is as the last call of {@link #doWork} asked. */
    public boolean isSettled() {
        return step == Step.RESTING && !mustPlan;
    }

    public boolean isBusy() {
        return thread.isRunning();
    }

    @Override
    public void close() {
        thread.close();
    }

    private void wake(FenceSet fences, long nowNanos) {
        boolean resting = restNanos > 0 && nowNanos - restingNanos < restNanos;
        if (resting || !status.isAlive() || status.firmware() == Firmware.OTHER) {
            return;
        }
        if (!copying) {
            if (mustPlan) {
                read(Step.READING, nowNanos);
            }
        } else if (state.hasPosition() && parameters.isComplete()) {
            tellOfParameters();
            step = Step.LOOKING;
            start(CopyJob.Task.LOOK, fences);
        }
    }

    private void afterReading(FenceSet fences, long nowNanos) {
        if (transfer.result() != ItemTransfer.Result.DONE) {
            fail("Fence copy FAILED: the fence cannot be read", nowNanos);
            return;
        }
        mustPlan |= !isSame(incoming, job.stored);
        if (!mustPlan || (copying && !state.hasPosition())) {
            rest(LOOK_NANOS, nowNanos);
            return;
        }
        mustPlan = false;
        job.stored.copyFrom(incoming);
        boolean card = parameters.get(Parameter.FENCE_CARD_KILOBYTES) >= 4;
        boolean px4 = status.firmware() == Firmware.PX4;
        job.roomItems = (px4 ? PX4_ITEMS : card ? CARD_ITEMS : ARDUPILOT_ITEMS) >> Math.min(roomHalvings, 3);
        job.roomBytes = px4 || card ? Integer.MAX_VALUE : ARDUPILOT_BYTES;
        step = Step.PLANNING;
        start(CopyJob.Task.PLAN, fences);
    }

    private void afterPlanning(long nowNanos) {
        if (job.failed) {
            fail("Fence copy FAILED: see the log", nowNanos);
        } else if (job.uploads) {
            step = Step.WRITING;
            transfer.upload(job.wanted, clearOfAircraft, nowNanos);
        } else {
            succeed(LOOK_NANOS, nowNanos);
        }
    }

    private void start(CopyJob.Task task, FenceSet fences) {
        job.task = task;
        job.fences = fences;
        job.copying = copying;
        job.flying = status.armed() != Flag.NO;
        job.state.copyFrom(state);
        thread.start();
    }

    private void read(Step why, long nowNanos) {
        step = why;
        readNanos = nowNanos;
        transfer.download(incoming, nowNanos);
    }

    /** The last word before the autopilot takes the new fence: the aircraft has moved since the plan. */
    private boolean isClearOfAircraft() {
        for (int i = 0; i < job.shapes.size() && status.armed() != Flag.NO; i++) {
            if (!state.hasPosition() || job.shapes.get(i).forbids(state.latE7(), state.lonE7())) {
                return false;
            }
        }
        return true;
    }

    private void succeed(long restForNanos, long nowNanos) {
        failures = 0;
        tell(job.summary);
        rest(job.copying == copying ? restForNanos : 0, nowNanos);
    }

    /** Each failure doubles the wait, so that an autopilot that will not keep the copy is not worn out. */
    private void fail(String words, long nowNanos) {
        mustPlan = true;
        tell(words);
        rest(
                (step == Step.READING ? LOOK_NANOS : LEAST_WRITE_GAP_NANOS) << Math.min(failures++, MOST_DOUBLINGS),
                nowNanos);
    }

    private void rest(long forNanos, long nowNanos) {
        step = Step.RESTING;
        restingNanos = nowNanos;
        restNanos = forNanos;
    }

    private void tell(String words) {
        if (!words.isEmpty() && !words.equals(told)) {
            told = words;
            notices.accept(words);
        }
    }

    /** At the start, and again on arming. */
    private void tellOfParameters() {
        boolean armedNow = status.armed() == Flag.YES;
        boolean due = !parametersTold || (armedNow && !armed);
        parametersTold = true;
        armed = armedNow;
        if (!due) {
            return;
        }
        boolean px4 = status.firmware() == Firmware.PX4;
        tellIf(parameters.get(Parameter.FENCE_ENABLE) == 0, "Fence copy is idle: set FENCE_ENABLE 1");
        tellIf(lacksBit(Parameter.FENCE_TYPE, POLYGON_FENCE_BIT), "Fence copy is idle: add 4 to FENCE_TYPE");
        tellIf(!px4 && parameters.get(Parameter.FENCE_ACTION) == 0, "Fence copy only warns: set FENCE_ACTION");
        tellIf(px4 && parameters.get(Parameter.FENCE_ACTION) <= 1, "Fence copy only warns: set GF_ACTION");
        tellIf(lacksBit(Parameter.AVOID_ENABLE, 1), "Fence copy stops no stick: add 1 to AVOID_ENABLE");
        tellIf(parameters.get(Parameter.PATH_PLANNER) == 0, "Fence copy steers no return: set OA_TYPE 2");
    }

    private boolean lacksBit(Parameter parameter, int bit) {
        return !Double.isNaN(parameters.get(parameter)) && ((int) parameters.get(parameter) & bit) == 0;
    }

    private void tellIf(boolean off, String words) {
        if (off) {
            notices.accept(words);
        }
    }

    private static boolean isSame(ItemList one, ItemList other) {
        for (int i = 0; i < one.size(); i++) {
            if (!one.hasSamePlace(other, i)) {
                return false;
            }
        }
        return one.size() == other.size();
    }
}
