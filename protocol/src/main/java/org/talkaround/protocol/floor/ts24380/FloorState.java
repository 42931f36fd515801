package org.talkaround.protocol.floor.ts24380;

/** The states of the floor participant (TS 24.380 clause 7.2.3). */
enum FloorState {
    START_STOP(new StartStopRules()),
    SILENCE(new SilenceRules()),
    HAS_NO_PERMISSION(new HasNoPermissionRules()),
    PENDING_REQUEST(new PendingRequestRules()),
    HAS_PERMISSION(new HasPermissionRules()),
    PENDING_GRANTED(new PendingGrantedRules()),
    QUEUED(new QueuedRules());

    @SuppressWarnings("ImmutableEnumChecker") // Rules have no fields.
    private final transient StateRules rules;

    FloorState(StateRules rules) {
        this.rules = rules;
    }

    StateRules rules() {
        return rules;
    }
}
