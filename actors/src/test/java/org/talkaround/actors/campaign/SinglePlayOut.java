package org.talkaround.actors.campaign;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.talkaround.actors.partition.Transcript;
import org.talkaround.core.api.Time;
import org.talkaround.protocol.api.Packet;

/** A listener plays each voice packet once at most, by whichever ways it came, and plays nothing that was not said. */
final class SinglePlayOut implements Invariant {
    @Override
    public Optional<String> breach(Transcript run) {
        Set<Transcript.PlayOut> played = new HashSet<>();
        for (Transcript.PlayOut play : run.playOuts()) {
            if (play.speaker() == Packet.NOBODY) {
                return Optional.of(run.id(play.listener()) + " played speech of no other UE at "
                        + Time.secondsText(play.spokenUs()) + " s");
            } else if (!played.add(play)) {
                return Optional.of(run.id(play.listener()) + " played twice what " + run.id(play.speaker())
                        + " said at " + Time.secondsText(play.spokenUs()) + " s");
            }
        }
        return Optional.empty();
    }
}
