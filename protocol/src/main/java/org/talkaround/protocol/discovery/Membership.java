package org.talkaround.protocol.discovery;

/** One UE as a member of one group. */
record Membership(int group, int ue) {}
