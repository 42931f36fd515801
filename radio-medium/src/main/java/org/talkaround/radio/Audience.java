package org.talkaround.radio;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.talkaround.core.Frame;

/** The address filter of a partition's UEs. */
final class Audience {
    private final int[][] groups;
    private final boolean hearsAllGroups;
    private final Int2ObjectMap<IntArrayList> membersByGroup = new Int2ObjectOpenHashMap<>();
    private final IntArrayList nobody = new IntArrayList();

    Audience(int[][] groups, boolean hearsAllGroups) {
        this.groups = groups;
        this.hearsAllGroups = hearsAllGroups;
        for (int local = 0; local < groups.length; local++) {
            for (int group : groups[local]) {
                IntArrayList members = membersByGroup.computeIfAbsent(group, unused -> new IntArrayList());
                if (members.isEmpty() || members.getInt(members.size() - 1) != local) {
                    members.add(local);
                }
            }
        }
    }

    /** The UEs that accept the address, or null if all do. */
    @Nullable
    IntArrayList membersOf(int address) {
        return isForAll(address) ? null : membersByGroup.getOrDefault(address, nobody);
    }

    boolean accepts(int local, int address) {
        if (isForAll(address)) {
            return true;
        }
        for (int group : groups[local]) {
            if (group == address) {
                return true;
            }
        }
        return false;
    }

    private boolean isForAll(int address) {
        return hearsAllGroups || address == Frame.EVERYONE;
    }
}
