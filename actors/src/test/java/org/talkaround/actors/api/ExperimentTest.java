package org.talkaround.actors.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.talkaround.core.api.InputException;

class ExperimentTest {
    private static final Experiment CHAIN = Experiment.open(
                    Path.of(System.getProperty("talkaround.root"), "examples", "chain.yaml"))
            .with("duration", "3s")
            .with("expect", "{voice.delivery_ratio: {min: 0.3}}");

    @Test
    void aChangeReachesTheCopyAndLeavesTheOriginalAlone() throws Exception {
        Result changed = CHAIN.with("relay", "{scheme: none}").withSeed(7).run();
        Result original = CHAIN.run();

        assertThat(changed.text("relay.scheme")).isEqualTo("none");
        assertThat(changed.number("seed")).isEqualTo(7);
        // One of the five listeners is within range of the talker.
        assertThat(changed.number("voice.delivery_ratio")).isCloseTo(0.2, within(0.01));
        assertThat(changed.misses()).singleElement().asString().contains("voice.delivery_ratio");
        assertThat(original.misses()).isEmpty();
        assertThat(original.text("relay.scheme")).isEqualTo("negotiated");
        assertThat(original.digest())
                .isNotEqualTo(changed.digest())
                .isEqualTo(CHAIN.run().digest());
    }

    @Test
    void aFigureWithoutSamplesIsNotZeroAndAWrongNameIsAnError() throws Exception {
        Result silent = CHAIN.with("script", "[]").run();

        assertThat(silent.names()).contains("digest", "voice.delivery_ratio");
        assertThat(silent.number("voice.delivery_ratio")).isNaN();
        assertThat(silent.text("voice.delivery_ratio")).isEmpty();
        assertThatThrownBy(() -> silent.number("voice.delivery_rato"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean 'voice.delivery_ratio'");
        assertThatThrownBy(() -> silent.number("digest")).hasMessageContaining("is not a number");
    }

    @Test
    void aBadValueIsRefusedByItsKey() {
        assertThatThrownBy(() -> CHAIN.with("relay.ttl", -1).run())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("relay.ttl", "from 0 to 30");
    }
}
