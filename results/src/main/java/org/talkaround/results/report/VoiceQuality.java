package org.talkaround.results.report;

/**
 * The simplified E-model, after ITU-T G.107. It was made for narrowband, two-way telephony, so its score is only an
 * indicator here. The codec's two values are this project's choice.
 */
final class VoiceQuality {
    private static final double EQUIPMENT_IMPAIRMENT = 5;
    private static final double LOSS_ROBUSTNESS = 10;

    private VoiceQuality() {}

    /** The transmission rating R. */
    static double rating(double oneWayMs, double lossPercent) {
        double delayImpairment = 0.024 * oneWayMs + 0.11 * Math.max(0, oneWayMs - 177.3);
        double lossImpairment =
                EQUIPMENT_IMPAIRMENT + (95 - EQUIPMENT_IMPAIRMENT) * lossPercent / (lossPercent + LOSS_ROBUSTNESS);
        return 93.2 - delayImpairment - lossImpairment;
    }

    /** The mean opinion score, from 1 to 4.5. */
    static double score(double oneWayMs, double lossPercent) {
        double rating = Math.max(0, rating(oneWayMs, lossPercent));
        return Math.max(1, 1 + 0.035 * rating + 7e-6 * rating * (rating - 60) * (100 - rating));
    }
}
