package org.talkaround.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.talkaround.radio.Radios.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talkaround.core.Frame;
import org.talkaround.core.api.Time;

class TransmitQueueTest {
    @Test
    void aFrameWaitsForTheNextWindowOfItsOwnSet() {
        TransmitQueue queue = queue("");
        List<Frame> media = offer(queue, 1, 1);
        List<Frame> signalling = offer(queue, 1, 3);
        assertThat(queue.nextWindow(1)).isEqualTo(3);
        assertThat(drain(queue, 2)).isEmpty();
        assertThat(drain(queue, 3)).map(Transmission::frame).isEqualTo(signalling);
        assertThat(queue.nextWindow(3)).isEqualTo(5);
        assertThat(drain(queue, 5)).map(Transmission::frame).isEqualTo(media);
        assertThat(queue.nextWindow(5)).isEqualTo(Time.NEVER);
    }

    @Test
    void framesLeaveInOrderOneASlotAndTheRestWait() {
        TransmitQueue queue = queue("");
        List<Frame> frames = offer(queue, 16, 0);
        for (int period = 0; period < 2; period++) {
            List<Transmission> sent = drain(queue, 4L * period);
            assertThat(sent)
                    .map(Transmission::frame)
                    .isEqualTo(period == 0 ? frames.subList(0, 10) : frames.subList(10, 16));
            assertThat(sent).map(Transmission::slot).isSorted().doesNotHaveDuplicates();
        }
    }

    @Test
    void eachRepetitionTakesASlotOfItsOwnAndAFrameWaitsUnlessAllFit() {
        TransmitQueue queue = queue("repetitions=4");
        List<Frame> frames = offer(queue, 3, 0);
        List<Transmission> sent = drain(queue, 0);
        assertThat(sent).map(copy -> frames.indexOf(copy.frame())).containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
        assertThat(sent).map(Transmission::slot).doesNotHaveDuplicates();
        assertThat(drain(queue, 4)).map(copy -> frames.indexOf(copy.frame())).containsExactly(2, 2, 2, 2);
    }

    @Test
    void aFullQueueRefusesFramesUntilItIsCleared() {
        TransmitQueue queue = queue("queue=2");
        offer(queue, 2, 0);
        assertThat(queue.offer(frame(10), 1)).isFalse();
        queue.clear();
        assertThat(queue.nextWindow(0)).isEqualTo(Time.NEVER);
        assertThat(queue.offer(frame(10), 1)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"96, 1", "97, 2", "960, 10"})
    void aLongerFrameTakesNeighbouringSubchannelsInsideTheGrid(int bytes, int width) {
        TransmitQueue queue = queue("");
        for (int period = 0; period < 100; period++) {
            queue.offer(frame(bytes), 0);
            Transmission sent = drain(queue, 4L * period).get(0);
            assertThat(sent.width()).isEqualTo(width);
            assertThat(sent.subchannel()).isBetween(0, 10 - width);
        }
    }

    @Test
    void aFrameLongerThanASlotOrForNoSetIsAProgrammingError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> queue("").offer(frame(961), 0))
                .withMessageContaining("961");
        assertThatIllegalArgumentException().isThrownBy(() -> queue("").offer(frame(10), 4));
    }

    @Test
    void everyResourceIsEquallyLikely() {
        TransmitQueue queue = queue("");
        int[] uses = new int[100];
        for (int period = 0; period < 10_000; period++) {
            offer(queue, 3, 0);
            drain(queue, 4L * period).forEach(sent -> uses[10 * sent.slot() + sent.subchannel()]++);
        }
        double chiSquared = Arrays.stream(uses)
                .mapToDouble(n -> (n - 300) * (n - 300) / 300.0)
                .sum();
        // The 99.9th percentile for 99 degrees of freedom.
        assertThat(chiSquared).isLessThan(148.2);
    }

    @Test
    void theDrawsDependOnTheSeedAndTheUeAlone() {
        assertThat(resources(1, 5))
                .isEqualTo(resources(1, 5))
                .isNotEqualTo(resources(2, 5))
                .isNotEqualTo(resources(1, 6));
    }

    private static List<Integer> resources(long seed, int ue) {
        TransmitQueue queue = new TransmitQueue(radio(""), seed, ue);
        offer(queue, 6, 0);
        return drain(queue, 0).stream()
                .map(sent -> 10 * sent.slot() + sent.subchannel())
                .toList();
    }

    private static TransmitQueue queue(String settings) {
        return new TransmitQueue(radio(settings), 1, 0);
    }

    private static Frame frame(int bytes) {
        return Radios.frame(0, Frame.EVERYONE, bytes);
    }

    private static List<Frame> offer(TransmitQueue queue, int count, int set) {
        List<Frame> frames =
                IntStream.range(0, count).mapToObj(unused -> frame(80)).toList();
        frames.forEach(frame -> assertThat(queue.offer(frame, set)).isTrue());
        return frames;
    }

    private static List<Transmission> drain(TransmitQueue queue, long window) {
        List<Transmission> sent = new ArrayList<>();
        queue.drain(window, 0, 0, 0, sent);
        return sent;
    }
}
