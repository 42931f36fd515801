package org.talkaround.actors.exchange;

/** Asks a node to take a share of one epoch of a run. It is repeated until answered, and a repeat does no harm. */
public record Open(String epochId, int node, String runActor) {}
