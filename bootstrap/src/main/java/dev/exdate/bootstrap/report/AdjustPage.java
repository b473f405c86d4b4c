package dev.exdate.bootstrap.report;

import static java.util.stream.Collectors.joining;

import dev.exdate.application.adjust.AdjustReport;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.plan.Plan;
import dev.exdate.rest.console.MarkedDocument;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** The report of {@code adjust} as one page that loads nothing else, so that it can be mailed. */
public final class AdjustPage {
    /** Near the top of every page, and in no other file. */
    public static final String MARK = "<meta name=\"generator\" content=\"Exdate\">";

    private static final String HEAD = """
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8">%s
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #1b2430; max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
            h2 { margin-top: 2.2rem; border-bottom: 1px solid #c9d1db } h3 { margin-bottom: .3rem }
            table { border-collapse: collapse; margin: .8rem 0; font-variant-numeric: tabular-nums } .wide { overflow-x: auto }
            th, td { text-align: left; padding: .25rem .9rem .25rem 0; border-bottom: 1px solid #e3e8ee; vertical-align: top }
            .n { text-align: right; white-space: nowrap } dt { font-weight: 600; float: left; width: 5.5rem } dd { margin: 0 0 .3rem 5.5rem }
            pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f5f7f9; padding: .8rem; font-size: 13px } mark { background: #ffe9a3 }
            .alert { border-left: 4px solid #b3261e; background: #fdf1f0; padding: .5rem .8rem }
            </style>
            """;

    private AdjustPage() {}

    public static String of(AdjustReport report, String statementName) {
        org.jsoup.nodes.Document page = new org.jsoup.nodes.Document("");
        page.outputSettings().prettyPrint(false);
        String title = (report.isHeld() ? "Held: " : "Adjustment: ")
                + report.events().stream()
                        .map(event -> event.announcement().title())
                        .distinct()
                        .collect(joining(", "));
        Element name = page.appendElement("title").text(title);
        Element body = page.appendElement("body");
        body.appendElement("h1").text(title);
        AdjustReport.Totals totals = report.totals();
        body.appendElement("p")
                .text("For the positions in " + statementName + ". "
                        + (totals == null ? "No instructions were written." : AdjustParts.toBook(totals)));
        report.warnings()
                .forEach(warning -> body.appendElement("p").addClass("alert").text(warning));
        report.events().forEach(event -> event(body, event));
        if (totals != null && totals.positionCount() > 0) {
            body.appendElement("h2").text("Positions");
            body.appendElement("p")
                    .text(
                            "Long is + and short is -, followed by the contract size. A value is net contracts times size times price, and an option's price afterwards is its last one times the ratio. Positive cash is received. "
                                    + AdjustParts.DIFFERENCE);
            table(body, AdjustParts.values(totals));
            table(body, AdjustParts.positions(totals, Integer.MAX_VALUE, true));
        }
        body.appendElement("h2").text("Assumptions");
        table(
                body,
                new Table(
                        List.of("Assumed", "To change that, use"),
                        AdjustParts.assumptions(report).stream()
                                .map(assumed -> List.of(assumed.text(), assumed.override()))
                                .toList(),
                        0));
        body.appendElement("p").text(AdjustParts.rows(report));
        body.appendElement("p")
                .text("The columns were read as "
                        + report.statement().columns().used().join(", ") + ". " + AdjustParts.unusedColumns(report));
        report.events().stream()
                .flatMap(event -> event.documents().stream())
                .forEach(document -> document(body, document));
        return HEAD.replace("%s", MARK) + name.outerHtml() + "</head>" + body.outerHtml() + "</html>\n";
    }

    private static void event(Element body, AdjustReport.EventReport event) {
        body.appendElement("h2")
                .text(AdjustParts.title(event) + ": "
                        + AdjustParts.status(event).toLowerCase(Locale.ROOT));
        Element facts = body.appendElement("dl");
        AdjustParts.facts(event).forEach(fact -> {
            facts.appendElement("dt").text(fact.getKey());
            facts.appendElement("dd").text(fact.getValue());
        });
        for (AdjustReport.Hold hold : event.holds()) {
            Element alert = body.appendElement("div").addClass("alert").text(hold.message());
            hold.flags().forEach(flag -> alert.appendElement("pre").text(flag));
        }
        Plan plan = event.plan();
        if (plan != null) {
            Optional.ofNullable(plan.summary().basis())
                    .ifPresent(basis -> table(
                            body,
                            new Table(
                                    List.of("In the formula", "Meaning", ">Value"),
                                    basis.working().inputs().stream()
                                            .map(input ->
                                                    List.of(input.symbol(), input.meaning(), Text.show(input.value())))
                                            .toList(),
                                    0)));
            table(body, AdjustParts.contracts(plan, AdjustReport.Totals.LISTED));
        }
        Optional.ofNullable(event.reconciliation()).ifPresent(found -> table(body, AdjustParts.reconciliation(found)));
    }

    private static void document(Element body, Document document) {
        body.appendElement("h2").text("Source: " + document.fileName());
        body.appendElement("p").text("This is the " + document.label() + ". The words that Exdate read are marked.");
        Element text = body.appendElement("pre");
        for (MarkedDocument.Piece piece : MarkedDocument.of(document).pieces()) {
            (piece.labels().isEmpty() ? text : text.appendElement("mark").attr("title", piece.labels()))
                    .appendText(piece.text());
        }
    }

    private static void table(Element body, Table table) {
        if (table.rows().isEmpty()) {
            return;
        }
        Element element = body.appendElement("div").addClass("wide").appendElement("table");
        row(
                element,
                "th",
                table,
                table.headings().stream()
                        .map(heading -> heading.replace(">", ""))
                        .toList());
        table.rows().forEach(cells -> row(element, "td", table, cells));
        if (table.total() > table.rows().size()) {
            body.appendElement("p")
                    .text("The files have " + (table.total() - table.rows().size()) + " more.");
        }
    }

    private static void row(Element element, String tag, Table table, List<String> cells) {
        Element row = element.appendElement("tr");
        for (int column = 0; column < cells.size(); column++) {
            Element cell = row.appendElement(tag).text(cells.get(column));
            if (table.headings().get(column).startsWith(">")) {
                cell.attr("class", "n");
            }
        }
    }
}
