package org.talkaround.actors.run;

/**
 * How to carry out a run. Nothing here changes its digest.
 *
 * @param partitions 0 to have a number chosen that suits the UEs and the machines
 */
public record RunOptions(int partitions, boolean withEvents) {}
