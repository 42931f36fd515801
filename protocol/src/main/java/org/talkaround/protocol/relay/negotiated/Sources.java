package org.talkaround.protocol.relay.negotiated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The talkers that a UE knows of. The one untouched for longest makes room for a new one. */
final class Sources {
    final ArrayList<Source> all = new ArrayList<>(0);

    private final int capacity;
    private @Nullable Source latest;
    private int nextId;

    Sources(int capacity) {
        this.capacity = capacity;
    }

    @Nullable
    Source find(int group, int talker) {
        if (latest != null && latest.talker == talker && latest.group == group) {
            return latest;
        }
        for (int i = 0; i < all.size(); i++) {
            Source source = all.get(i);
            if (source.talker == talker && source.group == group) {
                latest = source;
                return source;
            }
        }
        return null;
    }

    Source touch(int group, int talker, long nowUs) {
        Source source = find(group, talker);
        if (source == null) {
            if (all.size() == capacity) {
                all.remove(Collections.min(all, Comparator.comparingLong(old -> old.touchedUs)));
            }
            source = new Source(nextId++, group, talker);
            all.add(source);
            latest = source;
        }
        source.touchedUs = nowUs;
        return source;
    }

    @Nullable
    Source withId(int id) {
        for (Source source : all) {
            if (source.id == id) {
                return source;
            }
        }
        return null;
    }
}
