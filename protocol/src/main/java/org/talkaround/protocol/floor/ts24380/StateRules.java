package org.talkaround.protocol.floor.ts24380;

import org.talkaround.protocol.api.FloorContext;
import org.talkaround.protocol.floor.ts24380.wire.FloorGranted;
import org.talkaround.protocol.floor.ts24380.wire.FloorRequest;

/** What a participant does in one state. An event that the state does not list is ignored. */
interface StateRules {
    default void onPress(Participant self, FloorContext context) {}

    default void onLetGo(Participant self, FloorContext context) {}

    default void onAskPosition(Participant self, FloorContext context) {}

    default void onTimer(Participant self, FloorContext context, FloorTimer timer) {}

    /** Returns whether the packet is played. */
    default boolean onMedia(Participant self, FloorContext context, int sender) {
        return false;
    }

    default void onRequest(Participant self, FloorContext context, int sender, FloorRequest request) {}

    default void onGrantedToMe(Participant self, FloorContext context, int sender, FloorGranted granted) {}

    default void onGrantedToAnother(Participant self, FloorContext context, int sender, int grantee) {}

    default void onTaken(Participant self, FloorContext context, int sender) {}

    default void onDenied(Participant self, FloorContext context, int sender) {}

    default void onRelease(Participant self, FloorContext context, int sender) {}

    default void onPositionRequest(Participant self, FloorContext context, int sender) {}

    default void onOwnPosition(Participant self, FloorContext context, int sender, int position) {}
}
