package io.weilan.link.autopilot.mission;

import io.weilan.codec.mavlink.wire.MissionItemInt;
import java.util.Arrays;

/** The items of a mission or a fence, in arrays of a fixed size. Only the constructor allocates. */
public final class ItemList {
    private static final int PARAMS = 4;

    private final int[] commands;
    private final int[] frames;
    private final int[] latsE7;
    private final int[] lonsE7;
    private final float[] altitudesMetres;
    private final float[] params;
    private int size;

    public ItemList(int capacity) {
        commands = new int[capacity];
        frames = new int[capacity];
        latsE7 = new int[capacity];
        lonsE7 = new int[capacity];
        altitudesMetres = new float[capacity];
        params = new float[PARAMS * capacity];
    }

    public int capacity() {
        return commands.length;
    }

    public int size() {
        return size;
    }

    public int command(int index) {
        return commands[index];
    }

    /** MAV_FRAME. */
    public int frame(int index) {
        return frames[index];
    }

    public int latE7(int index) {
        return latsE7[index];
    }

    public int lonE7(int index) {
        return lonsE7[index];
    }

    public float altitudeMetres(int index) {
        return altitudesMetres[index];
    }

    /** Counted from 1, as MAVLink does. */
    public float param(int index, int which) {
        return params[PARAMS * index + which - 1];
    }

    public void clear() {
        size = 0;
    }

    public void add(MissionItemInt item) {
        commands[size] = item.command();
        frames[size] = item.coordinateFrame();
        latsE7[size] = item.latE7();
        lonsE7[size] = item.lonE7();
        altitudesMetres[size] = item.altitudeMetres();
        for (int i = 0; i < PARAMS; i++) {
            params[PARAMS * size + i] = item.param(i);
        }
        size++;
    }

    public void add(ItemList other, int index) {
        commands[size] = other.commands[index];
        frames[size] = other.frames[index];
        latsE7[size] = other.latsE7[index];
        lonsE7[size] = other.lonsE7[index];
        altitudesMetres[size] = other.altitudesMetres[index];
        System.arraycopy(other.params, PARAMS * index, params, PARAMS * size++, PARAMS);
    }

    public void copyFrom(ItemList other) {
        clear();
        for (int i = 0; i < other.size; i++) {
            add(other, i);
        }
    }

    /** Whether the other list has the same command, place and first parameter at this index. */
    public boolean hasSamePlace(ItemList other, int index) {
        return index < size
                && index < other.size
                && commands[index] == other.commands[index]
                && latsE7[index] == other.latsE7[index]
                && lonsE7[index] == other.lonsE7[index]
                && Float.compare(param(index, 1), other.param(index, 1)) == 0;
    }

    boolean hasSameItem(ItemList other, int index) {
        int from = PARAMS * index;
        return hasSamePlace(other, index)
                && frames[index] == other.frames[index]
                && Float.compare(altitudesMetres[index], other.altitudesMetres[index]) == 0
                && Arrays.equals(params, from, from + PARAMS, other.params, from, from + PARAMS);
    }

    MissionItemInt write(int index, MissionItemInt into) {
        for (int i = 0; i < PARAMS; i++) {
            into.param(i, params[PARAMS * index + i]);
        }
        return into.item(index)
                .command(commands[index])
                .coordinateFrame(frames[index])
                .latE7(latsE7[index])
                .lonE7(lonsE7[index])
                .altitudeMetres(altitudesMetres[index]);
    }
}
