package dev.exdate.domain.action;

import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an operator has decided where Exdate would otherwise hold.
 *
 * @param confirmedRatio an implausible ratio that is right all the same
 * @param adoptPublished book the exchange's figures in place of Exdate's
 * @param sequence the place among several actions on one share and day; lower goes first
 * @param accept the codes of findings that are known and shall not block
 * @param announcementPrice the close before a dividend was announced, where its threshold is measured on that
 */
public record Decisions(
        @Nullable BigDecimal confirmedRatio,
        boolean adoptPublished,
        int sequence,
        List<String> accept,
        @Nullable BigDecimal announcementPrice) {
    public static final Decisions NONE = new Decisions(null, false, 0, List.of());
    private static final Set<String> NEED_A_VALUE =
            Set.of(Finding.ORDINARY_DIVIDEND_NOT_STATED, Announcement.INCOMPLETE);

    public Decisions(@Nullable BigDecimal confirmedRatio, boolean adoptPublished, int sequence, List<String> accept) {
        this(confirmedRatio, adoptPublished, sequence, accept, null);
    }

    public Decisions {
        if (announcementPrice != null) {
            Refusal.at("announcementPrice", () -> Decimals.positive(announcementPrice));
        }
        accept = accept.stream().distinct().sorted().toList();
        for (String code : accept) {
            if (!canAccept(code)) {
                throw Refusal.field(
                        "accept",
                        "CANNOT_BE_ACCEPTED",
                        "\"" + Fault.shorten(code)
                                + "\" cannot be accepted. Name a finding's code, or supply the value that it asks for.");
            }
        }
    }

    /** Whether findings of this code can be accepted, rather than need a value. */
    public static boolean canAccept(String code) {
        return !NEED_A_VALUE.contains(code) && code.matches("[A-Z0-9_]{1,60}");
    }

    /** The finding, no longer blocking if it has been accepted. */
    public Finding weigh(Finding finding) {
        return (finding.blocking() && accept.contains(finding.code()))
                ? Finding.note(finding.code(), finding.field(), "Accepted: " + finding.message())
                : finding;
    }

    /** How to accept a finding, for the end of its message. */
    public static String toAccept(String code) {
        return "amend with \"accept\": [\"" + code + "\"]";
    }

    Decisions accepting(List<String> codes) {
        return new Decisions(
                confirmedRatio,
                adoptPublished,
                sequence,
                Stream.concat(accept.stream(), codes.stream()).toList(),
                announcementPrice);
    }

    Decisions withNothingAccepted() {
        return new Decisions(confirmedRatio, adoptPublished, sequence, List.of(), announcementPrice);
    }
}
