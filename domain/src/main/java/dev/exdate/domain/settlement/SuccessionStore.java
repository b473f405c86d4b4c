package dev.exdate.domain.settlement;

import java.util.List;

/** The port that keeps successions. A booking opens them, and its reversal withdraws them. */
public interface SuccessionStore {
    List<Succession> all();

    void update(Succession succession);
}
