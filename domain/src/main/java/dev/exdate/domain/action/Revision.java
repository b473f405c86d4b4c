package dev.exdate.domain.action;

import dev.exdate.domain.access.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version of an action. An approval is for one revision.
 *
 * @param makers everyone who has entered or amended the action, none of whom may approve it
 * @param datedAt when its dates were last set: a notice is late if a later day had been run by then
 */
public record Revision(
        int number,
        Announcement announcement,
        Corrections corrections,
        List<User> makers,
        Stamp stamp,
        Instant datedAt) {
    /** One field that differs between two revisions. */
    public record Difference(
            String field, @Nullable String before, @Nullable String after) {}

    public Revision {
        makers = makers.stream().distinct().sorted().toList();
    }

    static Revision first(Announcement announcement, Corrections corrections, Stamp stamp) {
        return new Revision(1, announcement, corrections, List.of(stamp.user()), stamp, stamp.at());
    }

    Revision next(Announcement changed, Corrections corrected, Stamp by) {
        boolean redated =
                Field.EFFECTIVE_DATE.moves(announcement, changed) || Field.LAST_CUM_DATE.clashes(announcement, changed);
        return new Revision(
                number + 1,
                changed,
                corrected,
                Stream.concat(makers.stream(), Stream.of(by.user())).toList(),
                by,
                redated ? by.at() : datedAt);
    }

    Revision alsoMadeBy(List<User> others) {
        return new Revision(
                number,
                announcement,
                corrections,
                Stream.concat(makers.stream(), others.stream()).toList(),
                stamp,
                datedAt);
    }

    public List<Difference> since(Revision earlier) {
        List<Difference> differences = new ArrayList<>();
        for (Field<?> field : Field.ALL) {
            differences.add(new Difference(
                    field.name(),
                    field.of(earlier.announcement).map(Field::show).orElse(null),
                    field.of(announcement).map(Field::show).orElse(null)));
        }
        Decisions before = earlier.announcement.decisions();
        Decisions after = announcement.decisions();
        differences.add(difference("confirmedRatio", before.confirmedRatio(), after.confirmedRatio()));
        differences.add(difference("adoptPublished", before.adoptPublished(), after.adoptPublished()));
        differences.add(difference("announcementPrice", before.announcementPrice(), after.announcementPrice()));
        differences.add(difference("sequence", before.sequence(), after.sequence()));
        differences.add(difference("accept", before.accept(), after.accept()));
        differences.add(difference(
                "fairValue",
                earlier.announcement.fairValue().describe(),
                announcement.fairValue().describe()));
        return differences.stream()
                .filter(difference -> !Objects.equals(difference.before(), difference.after()))
                .toList();
    }

    private static Difference difference(String field, @Nullable Object before, @Nullable Object after) {
        return new Difference(
                field, before == null ? null : Field.show(before), after == null ? null : Field.show(after));
    }
}
