package io.weilan.codec.mht2008;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.weilan.core.BadInputException;
import io.weilan.testkit.Allocations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordCursorAllocationTest {
    private final RecordCursor cursor = new RecordCursor();
    private long sum;
    private int records;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void walkingEveryFieldOfEveryShapeAllocatesNothing(boolean direct) {
        ByteBuf buffer = (direct ? Unpooled.directBuffer() : Unpooled.buffer())
                .writeBytes(Records.bytes(Records.AIRPORT + Records.POLYGON + Records.SECTOR));

        assertThat(Allocations.bytesOver(200, () -> walk(buffer))).isZero();
        assertThat(records).isEqualTo(3);
        assertThat(sum).isNotZero();
        buffer.release();
    }

    @Test
    void nothingIsAllocatedForTheVerticesOfACountThatTheFileCannotHold() {
        ByteBuf million = Unpooled.wrappedBuffer(Records.bytes(Records.ID + "01 00 00 40420f00" + Records.VERTICES));

        long bytes = Allocations.bytesOver(1, () -> {
            try {
                Mht2008Reader.read(million, BearingUnit.TENTHS);
            } catch (BadInputException e) {
                records++;
            }
        });

        assertThat(records).isPositive();
        assertThat(bytes).isLessThan(100_000);
    }

    private void walk(ByteBuf buffer) {
        cursor.wrap(buffer);
        while (cursor.next()) {
            records = cursor.number();
            sum += (long) cursor.offset() + cursor.idByte(cursor.idLength() - 1) + cursor.areaProperty();
            sum += cursor.hasTop() ? cursor.topCentimetres() : 0;
            for (int i = 0; i < cursor.windowCount(); i++) {
                sum += cursor.windowBeginSeconds(i) + cursor.windowEndSeconds(i);
            }
            for (int i = 0; i < cursor.pointCount(); i++) {
                sum += (long) cursor.latE7(i) + cursor.lonE7(i);
            }
            for (int i = 0; i < cursor.radiusCount(); i++) {
                sum += cursor.radiusCentimetres(i);
            }
            sum += cursor.shape() == RecordCursor.SECTOR ? cursor.beginBearing() + cursor.endBearing() : 0;
        }
    }
}
