package dev.exdate.rest.console.form;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.terms.Terms;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A finding, with the ways in which the page can settle it besides changing a value.
 *
 * @param accepted whether its box was ticked on a form that was then refused
 */
public record Mend(Finding finding, boolean confirmable, boolean acceptable, boolean accepted) {
    private static final Pattern ACCEPT = Pattern.compile("amend with \"accept\": \\[\"\\w+\"]");
    private static final Pattern SET = Pattern.compile("amend with \"(\\w+)\": (?:\\{[^}]*}|\"[^\"]*\")");

    public static Mend of(Finding finding, CorporateAction action, Form typed) {
        boolean offered = finding.blocking() && finding.message().contains(Decisions.toAccept(finding.code()));
        boolean ofDocuments =
                finding.blocking() && action.findings().contains(finding) && Decisions.canAccept(finding.code());
        Terms terms = action.announcement().terms();
        String type = terms == null ? "" : terms.type().name();
        boolean placed = FormFields.EVENT.stream().anyMatch(field -> field.isOf(type) && field.covers(finding.field()));
        return new Mend(
                finding,
                ofDocuments && !offered,
                offered || (ofDocuments && !placed),
                typed.has("accept." + finding.code()));
    }

    /** A finding's message, with the console's controls in place of the API's JSON. */
    public static String plain(String message) {
        String text = ACCEPT.matcher(message).replaceAll("accept this finding");
        text = SET.matcher(text)
                .replaceAll(found -> switch (found.group(1)) {
                    case "oClassCodes" -> "enter the O-class codes";
                    case "confirmedRatio" -> "enter it as the confirmed ratio";
                    case "fairValue" -> "say so among the action's fields";
                    default -> Matcher.quoteReplacement(found.group());
                })
                .replace("set adoptPublished to book", "adopt the published figures to book")
                .replace("set adoptPublished to false", "untick this box")
                .replace("set it to null", "empty it");
        for (FormField field : FormFields.EVENT) {
            // A name that is a plain word, such as "company", may be meant as one.
            if (!field.name().chars().allMatch(Character::isLowerCase)) {
                text = text.replaceAll("\\b" + Pattern.quote(field.name()) + "\\b", "“" + field.label() + "”");
            }
        }
        return text;
    }
}
