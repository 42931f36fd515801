package org.talkaround.protocol.api;

/**
 * What a scheme may know about the run that it is part of.
 *
 * @param periodUs the time from one opportunity of a resource set to its next
 * @param maxBodyBytes the longest message that fits a slot; a scheme splits anything longer
 * @param ttl how many relays a packet may pass
 * @param hops the hops that timers allow for: {@code ttl + 1}, unless the scenario says otherwise
 * @param silenceIntervalUs the time between silence descriptors while a talker pauses
 * @param floorAcknowledges whether the floor scheme has a message in the role {@link Role#ACK}
 */
public record Network(
        long periodUs, int maxBodyBytes, int ttl, int hops, long silenceIntervalUs, boolean floorAcknowledges) {}
