package org.talkaround.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The threshold is 3 dB, so a margin of m dB is m + 3 dB above the noise, and the cut-off is a margin of -13 dB. */
class InterferenceTest {
    @Test
    void aFrameAloneIsReceivedDownToSensitivityThenTooWeakThenUnnoticed() {
        Bench air = Bench.hearing("", 0, -0.01, -13, -13.01);
        assertThat(air.resolve(
                        0, air.from(1, 0, 0, 1), air.from(2, 1, 0, 1), air.from(3, 2, 0, 1), air.from(4, 3, 0, 1)))
                .containsExactly("1>0 received", "2>0 too_weak", "3>0 too_weak");
    }

    @Test
    void aFrameStrongerByTheThresholdCapturesTheReceiver() {
        Bench air = Bench.hearing("", 40, 36.9, 37.1);
        assertThat(air.resolve(0, air.from(1), air.from(2))).containsExactly("1>0 received", "2>0 collision");
        assertThat(air.resolve(1, air.from(1), air.from(3))).containsExactly("1>0 collision", "3>0 collision");
    }

    @Test
    void twoInterferersDestroyWhatEitherAloneWouldNot() {
        Bench air = Bench.hearing("", 40, 35, 35);
        assertThat(air.resolve(0, air.from(1), air.from(2))).contains("1>0 received");
        assertThat(air.resolve(1, air.from(1), air.from(3))).contains("1>0 received");
        assertThat(air.resolve(2, air.from(1), air.from(2), air.from(3))).contains("1>0 collision");
    }

    @Test
    void aSignalAsStrongAsTheNoiseCostsThreeDecibelsThoughItCannotBeDecoded() {
        Bench air = Bench.hearing("", 3.02, 3.0, -3);
        assertThat(air.resolve(0, air.from(1), air.from(3))).containsExactly("1>0 received", "3>0 too_weak");
        assertThat(air.resolve(1, air.from(2), air.from(3))).containsExactly("2>0 collision", "3>0 too_weak");
    }

    @Test
    void aSignalUnderTheCutoffDoesNotInterfere() {
        Bench cut = Bench.hearing("", 0.1, -14);
        Bench kept = Bench.hearing("cutoff=20", 0.1, -14);
        assertThat(cut.resolve(0, cut.from(1), cut.from(2))).containsExactly("1>0 received");
        assertThat(kept.resolve(0, kept.from(1), kept.from(2))).containsExactly("1>0 collision", "2>0 too_weak");
    }

    @Test
    void otherSlotsAndSubchannelsDoNotInterfereAndComeInOrderOfSlotThenSender() {
        Bench air = Bench.hearing("", 20, 20, 20);
        assertThat(air.resolve(0, air.from(1, 5, 0, 2), air.from(3, 4, 0, 2), air.from(2, 4, 2, 1)))
                .containsExactly("2>0 received", "3>0 received", "1>0 received");
    }

    @Test
    void aPartialOverlapInterferesInProportion() {
        // At equal strength, one subchannel shared in four leaves 6 dB, and three leave 1.2 dB.
        Bench air = Bench.hearing("", 40, 40);
        assertThat(air.resolve(0, air.from(1, 0, 0, 4), air.from(2, 0, 3, 1)))
                .containsExactly("1>0 received", "2>0 collision");
        assertThat(air.resolve(1, air.from(1, 0, 0, 4), air.from(2, 0, 1, 4)))
                .containsExactly("1>0 collision", "2>0 collision");
    }

    @Test
    void aWideFrameSpreadsItsPowerOnlyUnderAPhysicalModel() {
        Bench physical = new Bench("propagation.model=free-space", false, 0, 100);
        double narrowDb = physical.outcomes(0, physical.from(1)).get(0).marginDb();
        // 23 dBm, less 69.35 dB of path loss, against -105.46 dBm of noise and a threshold of 3 dB.
        assertThat(narrowDb).isCloseTo(56.11, within(0.01));
        assertThat(physical.outcomes(1, physical.from(1, 0, 0, 10)).get(0).marginDb())
                .isCloseTo(narrowDb - 10, within(1e-9));

        physical.medium.scheduleLink(0, 1, 0, 6);
        assertThat(physical.outcomes(2, physical.from(1, 0, 0, 10)).get(0).marginDb())
                .isEqualTo(6);
        Bench disc = new Bench("propagation.model=disc propagation.range=100", false, 0, 100);
        assertThat(disc.outcomes(0, disc.from(1, 0, 0, 10)).get(0).marginDb()).isEqualTo(30);
    }

    @Test
    void aUeCannotReceiveInASlotInWhichItSendsButARepetitionGetsThrough() {
        Bench air = Bench.hearing("", 20);
        Transmission first = air.from(1, 2, 0, 1);
        Transmission again = new Transmission(first.frame(), 7, 0, 1, 0, 0, 0);
        assertThat(air.resolve(0, air.from(0, 2, 9, 1), first, again))
                .containsExactly("1>0 half_duplex", "1>0 received");
        assertThat(air.resolve(1, first)).containsExactly("1>0 received");
    }

    @Test
    void hiddenTerminalsCollideBetweenThem() {
        Bench air = new Bench("propagation.model=disc propagation.range=100", false, 0, 100, 200, 300);
        assertThat(air.resolve(0, air.from(0), air.from(2)))
                .containsExactlyInAnyOrder("0>1 collision", "2>1 collision", "2>3 received");
    }

    @Test
    void anIdealChannelHasNeitherInterferenceNorHalfDuplex() {
        Bench air = Bench.hearing("collisions=false", 20, 20, -1);
        assertThat(air.resolve(0, air.from(0), air.from(1), air.from(2), air.from(3)))
                .containsExactly("1>0 received", "2>0 received", "3>0 too_weak");
    }
}
