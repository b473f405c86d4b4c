package dev.exdate.documents.notice;

import dev.exdate.documents.notice.eurex.CircularSummary;
import dev.exdate.documents.notice.eurex.EurexCircular;
import dev.exdate.documents.notice.eurex.EurexForm;
import dev.exdate.documents.notice.eurex.EurexPage;
import dev.exdate.documents.notice.eurex.Newsboard;
import dev.exdate.documents.notice.euronext.EuronextNotice;
import dev.exdate.documents.notice.format.Format;
import dev.exdate.documents.notice.format.HtmlText;
import dev.exdate.documents.notice.format.PdfText;
import dev.exdate.documents.notice.format.PlainText;
import dev.exdate.documents.notice.format.Refusals;
import dev.exdate.documents.notice.format.SavedMail;
import dev.exdate.documents.notice.occ.OccMemo;
import dev.exdate.documents.notice.swift.Mt564;
import dev.exdate.documents.notice.text.Cleaner;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.PastedMail;
import dev.exdate.domain.notice.NoticeReader;
import dev.exdate.domain.notice.Reading;

/** Reads notices, result messages and MT564s. It keeps no state between documents, so threads may share one. */
public final class DocumentReader implements NoticeReader {
    /** About three times what a closely printed page holds. */
    private static final long CHARACTERS_A_PAGE = 10_000;

    private final NoticeLimits limits;

    public DocumentReader(NoticeLimits limits) {
        this.limits = limits;
    }

    @Override
    public Reading read(byte[] document) {
        if (document.length > limits.bytes()) {
            throw Refusals.tooLarge("This document has " + document.length
                    + " bytes; the limit (EXDATE_MAX_NOTICE_BYTES) is " + limits.bytes());
        }
        return SavedMail.recognises(document)
                ? MailReading.of(SavedMail.parts(document), this::readFile)
                : readFile(document);
    }

    private Reading readFile(byte[] document) {
        if (Format.isPdf(document)) {
            return ReadingOrders.best(
                    PdfText.extract(document, limits.pages(), limits.pages() * CHARACTERS_A_PAGE), this::readText);
        }
        String text = PlainText.decode(document);
        return readText(Format.isHtml(text) ? HtmlText.extract(text, limits.pages()) : text);
    }

    private Reading readText(String text) {
        Passage document = Cleaner.clean(text, limits.pages() * CHARACTERS_A_PAGE)
                .map(PastedMail::unwrap)
                .orElseThrow(
                        () -> Refusals.tooLarge("This document has more text than " + limits.pages() + " pages hold"));
        if (document.isEmpty()) {
            throw Refusals.invalid("EMPTY_DOCUMENT", "This document is empty. Send the notice itself.");
        }
        if (Mt564.recognises(document)) {
            return Mt564.read(document);
        }
        if (EuronextNotice.recognises(document)) {
            return EuronextNotice.read(document);
        }
        if (OccMemo.recognises(document)) {
            return OccMemo.read(document);
        }
        if (EurexForm.recognises(document)) {
            return EurexForm.read(document);
        }
        if (EurexCircular.recognises(document)) {
            return EurexCircular.read(document);
        }
        if (CircularSummary.recognises(document)) {
            return CircularSummary.read(document);
        }
        if (!Newsboard.isTitled(document) && EurexPage.recognises(document)) {
            return EurexPage.read(document);
        }
        if (Newsboard.recognises(document)) {
            return Newsboard.read(document);
        }
        throw Refusals.invalid(
                "NOT_A_CORPORATE_ACTION",
                "This document is no corporate action notice that Exdate knows. It reads notices of Euronext, Eurex and OCC, result messages and MT564s."
                        + " Send one of those, or enter the action by hand.");
    }
}
