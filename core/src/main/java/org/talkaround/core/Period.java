package org.talkaround.core;

/**
 * How time is laid out on the air: a period holds one opportunity for each media resource set, then one for
 * signalling. The run advances by one opportunity, a window, at a time.
 */
public record Period(int mediaSets, long windowUs) {
    public long lengthUs() {
        return sets() * windowUs;
    }

    public int sets() {
        return mediaSets + 1;
    }

    public int signallingSet() {
        return mediaSets;
    }

    public long windowAt(long timeUs) {
        return timeUs / windowUs;
    }

    public long startUs(long window) {
        return window * windowUs;
    }

    public int setOf(long window) {
        return (int) (window % sets());
    }

    /** The first window of a resource set that is later than the given one. */
    public long nextWindowOf(int set, long afterWindow) {
        return afterWindow + 1 + Math.floorMod(set - afterWindow - 1, sets());
    }
}
