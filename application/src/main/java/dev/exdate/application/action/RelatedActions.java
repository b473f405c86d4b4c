package dev.exdate.application.action;

import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.action.Dossier;
import dev.exdate.domain.action.EventMatch;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.market.Isin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds an action's documents, and the other actions that may be the same event. */
public final class RelatedActions {
    private final ActionStore actions;
    private final DocumentStore documents;
    private final Book book;

    public RelatedActions(ActionStore actions, DocumentStore documents, Book book) {
        this.actions = actions;
        this.documents = documents;
        this.book = book;
    }

    /** An action, and how it is related to the case in hand. */
    record Match(CorporateAction action, EventMatch.Case other, EventMatch match) {}

    public Dossier dossier(CorporateAction action) {
        return new Dossier(action.announcement().venue(), documents.ofAction(action.id()));
    }

    EventMatch.Case of(CorporateAction action) {
        return new EventMatch.Case(action.announcement(), dossier(action));
    }

    /** Every ISIN of the share that the announcement is about. */
    public Set<Isin> share(Announcement announcement) {
        Isin isin = announcement.isin();
        return isin == null ? Set.of() : book.sameShare(isin);
    }

    /** The actions that share a key with the case, however unrelated they prove. */
    List<CorporateAction> neighbours(EventMatch.Case inHand) {
        Set<String> keys = new HashSet<>(inHand.keys());
        share(inHand.announcement()).forEach(isin -> keys.add(EventMatch.keyOf(isin)));
        return actions.withAnyKey(keys).stream()
                .filter(action ->
                        action.announcement().venue() == inHand.announcement().venue())
                .toList();
    }

    List<Match> matching(EventMatch.Case inHand) {
        Set<Isin> share = share(inHand.announcement());
        return neighbours(inHand).stream()
                .map(action -> {
                    EventMatch.Case other = of(action);
                    return new Match(action, other, EventMatch.of(inHand, other, share));
                })
                .filter(found -> found.match() != EventMatch.DIFFERENT)
                .toList();
    }
}
