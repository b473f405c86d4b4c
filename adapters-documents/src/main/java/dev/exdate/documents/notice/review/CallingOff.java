package dev.exdate.documents.notice.review;

import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds every word of revoking or postponing. It blocks unless its sentence shows that it is about something else, or
 * about what may happen.
 */
final class CallingOff {
    private static final Phrase WORD = Phrase.of(
            "(?:cancel(?:s|l?ed|l?ing|l?ation)?|revok(?:e[ds]?|ing)|revocation"
                    + "|withdraw(?:s|n|al|ing)?|withdrew|call(?:ed|s)? off|abandon(?:s|ed)?|rescind(?:s|ed)?|annull?ed|rejected|scrapped"
                    + "|reversed|reversal|reverted|undone|void|lapsed|failed|unsuccessful|restored|reinstated|voted (?:against|down)|prohibited|vetoed"
                    + "|not (?:been |be )?(?:successful|consummated|approved|reached|met|fulfilled|achieved)"
                    + "|(?:not|no longer) (?:to )?(?:be )?(?:pay|paid|proceed|take place|go ahead|adjusted|processed|implemented|executed|carried out|pursued?)"
                    + "|(?:not|no longer) (?:result in|lead to)(?= {words}adjustment)|no adjustments? (?:will|is|takes)|be no adjustment|(?:continue|contracts (?:will )?remain) unchanged|announced (?:that )?no"
                    + "|abgesagt|absage|widerruf(?:en)?|zurückge(?:zogen|nommen)|rücknahme|gescheitert|abgelehnt|untersagt|nicht erreicht|storniert|aufgehoben|rückgängig"
                    + "|nicht (?:statt|durchgeführt|angepasst|(?:aus)?gezahlt|erfolgreich)|entfällt"
                    + "|(?<suspended>suspend(?:s|ed)?|suspension|terminated|ausgesetzt)"
                    + "|(?<later>postpon(?:e[ds]?|ing|ement)|defer(?:s|red|ral)|delayed(?! settlement)|rescheduled|put (?:back|on hold)|verschoben|verschiebung))\\b");

    private static final Phrase SUBJECT = Phrase.of(
            "(?:(?<routine>orders?|quotes?|fractions?|fractional|months|maturities|expiries"
                    + "|trading|handel|listing|admission|zulassung|lot sizes?|open interest)|(?<shares>(?<!per |each |je |per ordinary |bonus )(?:treasury |own )?(?:shares|aktien))"
                    + "|" + Event.anyWording()
                    + "|(?<event>offer|bid|transaction|adjustment|payment|payout|dividende?|event|meeting|ex[- ]date|angebot))\\b");

    private static final Phrase OBJECT_FOLLOWS = Phrase.of("(?:of|the|its|all|der|des)\\b");
    private static final Phrase ADMISSION =
            Phrase.of("(?:(?:of|the|its|der|die) ){0,2}(?:admission|listing|\\p{L}{0,8}zulassung)\\b");
    private static final Phrase NO_OPEN_INTEREST = Phrase.of("open ?(?:interest|positions?)|oi\\b|offenen? positionen");
    private static final Phrase SUCCESSION = Phrase.of("halt\\b|successor");
    private static final Phrase CONDITION = Phrase.of(
            "(?:if|should|unless|in case|in the (?:event|case)|otherwise|(?:may|might|could|can) (?:not|be)|reserves?|falls|sollten?|sofern|wenn)\\b");
    private static final Phrase NEW_DAY = Phrase.of("(?:to|until|auf den) {date:date}");
    private static final Phrase PAYOUT = Phrase.of("dividend|offer\\b|payment|payout|merger|agreement");
    private static final Phrase ABOUT_AN_ISSUE = Phrase.of("issu(?:e|ance)|new\\b|" + Event.anyWording());
    private static final int OBJECT = 50;
    private static final int QUOTED = 35;
    private static final int MOST_WORDS = 200;

    private CallingOff() {}

    static void find(Passage text, @Nullable LocalDate effective, Findings findings) {
        List<Hit> words = text.findAll(WORD);
        boolean admissionRevoked = false;
        for (int at = 0; at < words.size() && !findings.has(ReadingCode.EVENT_CALLED_OFF, true); at++) {
            Hit word = words.get(at);
            Passage sentence = text.sentence(word.all());
            Optional<Hit> subject = subject(sentence, word.all());
            boolean ofAdmission = sentence.after(word.all()).opening(ADMISSION).isPresent();
            // A delisting revokes the share's admission, and the next sentence may call that "the revocation".
            boolean refersBack = admissionRevoked
                    && subject.isEmpty()
                    && word.all().lowerCase().matches("revocation|widerruf");
            admissionRevoked |= ofAdmission;
            boolean routine = ofAdmission
                    || refersBack
                    || sentence.around(word.all(), OBJECT).has(NO_OPEN_INTEREST)
                    || sentence.has(SUCCESSION)
                    || subject.flatMap(noun -> noun.optional("routine")).isPresent()
                    || (word.optional("suspended").isPresent()
                            && subject.filter(noun -> noun.all().has(PAYOUT)).isEmpty());
            if (at > MOST_WORDS || !routine) {
                boolean blocks = at > MOST_WORDS || !isHarmless(sentence, word, subject, effective);
                findings.add(
                        ReadingCode.EVENT_CALLED_OFF,
                        blocks,
                        "terms",
                        sentence.around(word.all(), QUOTED).fromWholeWord().quoted()
                                + (blocks
                                        ? " may mean that the event is cancelled or postponed. If it is, cancel the action. If the event goes ahead, enter its terms to confirm them."
                                        : " does not seem to cancel or postpone the event. Check this in the document."));
            }
        }
    }

    /** What the word is said of: its object in "the cancellation of orders", or else the last noun before it. */
    private static Optional<Hit> subject(Passage sentence, Passage word) {
        Passage after = sentence.after(word).first(OBJECT);
        List<Hit> before = sentence.before(word).findAll(SUBJECT);
        Optional<Hit> last = before.isEmpty() ? Optional.empty() : Optional.of(before.get(before.size() - 1));
        // In "all orders in the split's contracts are cancelled", the first noun leads.
        Optional<Hit> orders = before.stream()
                .filter(noun -> noun.all().lowerCase().matches("orders?|quotes?"))
                .findFirst();
        return after.opening(OBJECT_FOLLOWS)
                .flatMap(unused -> after.find(SUBJECT))
                .or(() -> orders)
                .or(() -> last);
    }

    private static boolean isHarmless(
            Passage sentence, Hit word, Optional<Hit> subject, @Nullable LocalDate effective) {
        Passage after = sentence.after(word.all());
        boolean movedToTheDayRead = word.optional("later").isPresent()
                && after.find(NEW_DAY)
                        .flatMap(day -> DateWords.date(day.part("date")))
                        .filter(day -> day.equals(effective))
                        .isPresent();
        boolean sharesCancelled = word.all().lowerCase().startsWith("cancel")
                && subject.flatMap(noun -> noun.optional("shares")).isPresent()
                && !sentence.before(word.all()).has(ABOUT_AN_ISSUE);
        return movedToTheDayRead
                || sharesCancelled
                || sentence.before(word.all()).has(CONDITION)
                || after.opening(CONDITION).isPresent();
    }
}
