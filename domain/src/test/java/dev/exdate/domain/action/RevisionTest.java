package dev.exdate.domain.action;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.market.Venue;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RevisionTest {
    @Test
    void anApproverIsShownEveryDecisionThatChanged() {
        Announcement event =
                Announcement.of(Venue.NSE, Given.SHARE, Given.EX, Given.terms("SPECIAL_DIVIDEND cash=INR5"));
        Revision first = Revision.first(event, Corrections.NONE, Given.MAKER);
        Decisions decided = new Decisions(Given.d("0.9"), true, 1, List.of("CLOSE_JUMPED"), Given.d("240"));

        assertThat(first.next(event.withDecisions(decided), Corrections.NONE, Given.MAKER)
                        .since(first))
                .extracting(Revision.Difference::field)
                .containsExactlyInAnyOrderElementsOf(Stream.of(Decisions.class.getRecordComponents())
                        .map(part -> part.getName())
                        .toList());
    }
}
