package dev.exdate.documents.notice.text;

import dev.exdate.domain.notice.Evidence;
import dev.exdate.domain.refusal.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of cleaned text in which words are separated by one space or one line end. */
public final class Passage {
    private static final int LONGEST_SENTENCE = 400;
    private static final Pattern SHORTENED = Pattern.compile(
            "(?:(?<![\\p{L}\\d])(?:\\p{L}|no|nr|approx|ca|co|inc|ltd|corp|bzw|abzgl|jan|feb|aug|sept?|o[ck]t|nov|de[cz])|(?<=\\s)\\d{1,2})$");

    private final Source source;
    private final String shown;
    private final String folded;
    private final int[] origins;
    private final int from;
    private final int to;

    Passage(Source source, String shown, String folded, int[] origins, int from, int to) {
        this.source = source;
        this.shown = shown;
        this.folded = folded;
        this.origins = origins;
        this.from = from;
        this.to = to;
    }

    /** The words in their own letter case, on one line. */
    public String words() {
        return shown.substring(from, to).replace('\n', ' ').strip();
    }

    public String lowerCase() {
        return folded.substring(from, to).replace('\n', ' ').strip();
    }

    /** The words and their line, for a message. */
    public String quoted() {
        return "\"" + Fault.shorten(first(100).words()) + "\" (line "
                + evidence().line() + ")";
    }

    public String documentText() {
        return source.text();
    }

    /** Whether capitals mean something here, as they do not in a text that is all in one case. */
    public boolean hasMixedCase() {
        return source.mixedCase();
    }

    public boolean isEmpty() {
        return from == to;
    }

    public int length() {
        return to - from;
    }

    public Evidence evidence() {
        Passage words = trimmed();
        return source.evidence(words.sourceStart(), words.sourceEnd());
    }

    /** Where the passage starts in the document's text; unlike its own offsets, that survives {@link #without}. */
    public int sourceStart() {
        return from < shown.length() ? origins[from] : source.text().length();
    }

    public int sourceEnd() {
        return isEmpty() ? sourceStart() : origins[to - 1] + 1;
    }

    public Optional<Hit> find(Phrase phrase) {
        Matcher matcher = matcher(phrase);
        return matcher.find() ? Optional.of(new Hit(this, phrase, matcher)) : Optional.empty();
    }

    public Optional<Hit> opening(Phrase phrase) {
        Matcher matcher = matcher(phrase);
        return matcher.lookingAt() ? Optional.of(new Hit(this, phrase, matcher)) : Optional.empty();
    }

    public boolean has(Phrase phrase) {
        return matcher(phrase).find();
    }

    public List<Hit> findAll(Phrase phrase) {
        List<Hit> hits = new ArrayList<>();
        for (Matcher matcher = matcher(phrase); matcher.find(); ) {
            hits.add(new Hit(this, phrase, matcher));
        }
        return hits;
    }

    /** All before the phrase, or all if it does not occur. */
    public Passage until(Phrase phrase) {
        return find(phrase).map(hit -> before(hit.all())).orElse(this);
    }

    /** All from the phrase on, or an empty passage. */
    public Passage startingAt(Phrase phrase) {
        return find(phrase).map(hit -> startingAt(hit.all())).orElse(slice(to, to));
    }

    public Passage startingAt(Passage part) {
        return slice(part.from, to);
    }

    public Passage before(Passage part) {
        return slice(from, part.from).trimmed();
    }

    /** All before a part, with the space that may end it. */
    public Passage upTo(Passage part) {
        return slice(from, part.from);
    }

    public Passage after(Passage part) {
        return slice(part.to, to).trimmed();
    }

    /** The same for words that were found in another copy of this text, such as one made by {@link #without}. */
    public Passage afterSource(Passage words) {
        int start = from;
        while (start < to && origins[start] < words.sourceEnd()) {
            start++;
        }
        return slice(start, to);
    }

    public Passage first(int characters) {
        return slice(from, from + characters);
    }

    public Passage last(int characters) {
        return slice(to - characters, to);
    }

    /** A part with so many characters on either side. */
    public Passage around(Passage part, int characters) {
        return slice(part.from - characters, part.to + characters);
    }

    /** The text closed up over every occurrence, such as a page footer in mid-sentence. */
    public Passage without(Phrase phrase) {
        return without(findAll(phrase).stream().map(Hit::all).toList());
    }

    /** The text closed up over these parts of it, which are in order. */
    public Passage without(List<Passage> parts) {
        if (parts.isEmpty()) {
            return this;
        }
        PassageBuilder builder = new PassageBuilder();
        int at = from;
        for (Passage part : parts) {
            copy(at, part.from, builder);
            builder.add(' ', part.sourceStart());
            at = part.to;
        }
        copy(at, to, builder);
        return builder.toPassage(source).trimmed();
    }

    Passage slice(int start, int end) {
        int first = Math.min(Math.max(start, from), to);
        return new Passage(source, shown, folded, origins, first, Math.max(first, Math.min(end, to)));
    }

    Passage trimmed() {
        int start = from < to && shown.charAt(from) <= ' ' ? from + 1 : from;
        return slice(start, to > start && shown.charAt(to - 1) <= ' ' ? to - 1 : to);
    }

    private void copy(int start, int end, PassageBuilder builder) {
        for (int at = start; at < end; at++) {
            builder.add(shown.charAt(at), origins[at]);
        }
    }

    private Matcher matcher(Phrase phrase) {
        return phrase.pattern().matcher(folded).region(from, to);
    }

    /** The sentence in which a part stands. Line ends do not end sentences, since any text may be wrapped. */
    public Passage sentence(Passage part) {
        int start = part.from;
        while (start > Math.max(from, part.from - LONGEST_SENTENCE) && !endsSentence(start - 1)) {
            start--;
        }
        int end = part.to;
        while (end < Math.min(to, part.to + LONGEST_SENTENCE) && !endsSentence(end)) {
            end++;
        }
        return slice(start, end).trimmed();
    }

    private boolean endsSentence(int at) {
        return ".!?".indexOf(folded.charAt(at)) >= 0
                && (at + 1 == to || folded.charAt(at + 1) <= ' ')
                && !SHORTENED
                        .matcher(folded)
                        .region(Math.max(0, at - 8), at)
                        .useTransparentBounds(true)
                        .find();
    }

    /** Whether the two share a stretch of the document. */
    public boolean overlaps(Passage other) {
        return sourceStart() < other.sourceEnd() && other.sourceStart() < sourceEnd();
    }

    /** The same without a word that is cut in two at its start. */
    public Passage fromWholeWord() {
        int start = from;
        while (start > 0 && start < to && shown.charAt(start - 1) > ' ') {
            start++;
        }
        return slice(start < to ? start : from, to);
    }
}
