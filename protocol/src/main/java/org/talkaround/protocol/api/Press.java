package org.talkaround.protocol.api;

/** A request to talk. The larger priority wins. */
public record Press(int priority, CallType callType) {}
