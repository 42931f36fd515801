package org.talkaround.protocol.api;

/** How urgent a press is, least first (TS 24.379). Schemes without call types go by priority alone. */
public enum CallType {
    NORMAL,
    IMMINENT_PERIL,
    EMERGENCY
}
