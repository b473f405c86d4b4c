package dev.exdate.bootstrap.days;

import java.util.Map;

/** One thing that a firm or its staff does. Days are counted in trading days, from the fortnight's first. */
sealed interface Step {
    /** The contracts that the firm trades. The last is the O-class that a dividend makes. */
    enum Series {
        EUREX_FUTURE("EUREX", "QAF", 0, null),
        CALL_50("EUREX", "QAO", 0, "50"),
        CALL_45("EUREX", "QAO", 0, "45"),
        SPLIT_FUTURE("EURONEXT", "QB6", 1, null),
        STANDARD_CLASS("EURONEXT", "QC6", 2, null),
        O_CLASS("EURONEXT", "QC8", 2, null);

        final String venue;
        final String product;
        final int share;
        final String strike;

        Series(String venue, String product, int share, String strike) {
            this.venue = venue;
            this.product = product;
            this.share = share;
            this.strike = strike;
        }
    }

    /** The events. The two splits are on one share, the second on a later day. */
    enum Event {
        EUREX_DIVIDEND(Series.EUREX_FUTURE, 1),
        FIRST_SPLIT(Series.SPLIT_FUTURE, 5),
        SECOND_SPLIT(Series.SPLIT_FUTURE, 2),
        O_CLASS_DIVIDEND(Series.STANDARD_CLASS, 1);

        final Series future;
        final int factor;

        Event(Series future, int factor) {
            this.future = future;
            this.factor = factor;
        }
    }

    /** One account in one series. */
    record Holding(String account, Series series) {
        @Override
        public String toString() {
            return account + " " + series;
        }
    }

    /** One source's positions on a day. Short is negative. */
    record Statement(String source, int day, Map<Holding, Long> quantities) implements Step {}

    /** The settlement prices on an event's share, on its last cum day or its ex day. Another level is a correction. */
    record Prices(Event event, boolean ofExDay, int level) implements Step {}

    /** The share's close on an event's last cum day. */
    record Close(Event event, int level) implements Step {}

    /** A second person approves, after an amendment if the action was reversed. */
    record Approve(Event event) implements Step {}

    /** The run of an event's last cum day or ex day. */
    record Run(Event event, boolean ofExDay) implements Step {}

    /** A correction is asked for and approved, if there is anything to correct. */
    record Correct(Event event) implements Step {}

    /** A reversal is asked for and approved, if nothing stands in its way. */
    record Reverse(Event event) implements Step {}
}
