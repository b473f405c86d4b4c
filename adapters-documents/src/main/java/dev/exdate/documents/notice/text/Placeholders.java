package dev.exdate.documents.notice.text;

/** The placeholders of which phrases are built, such as {@code {money}}. */
final class Placeholders {
    private static final String NOT_A_CODE =
            "a[nst]|and|are|be|been|by|cob|das|dem|den|der|des|die|due|each|flex|for|from"
                    + "|für|has|have|i[fnst]|into|isin|its|lepo|lot|lots|new|no|none|not|note|o[finr]|old|only|open|per|same|size"
                    + "|ssdf|ssf|e?trfs?|tba|that|the|this|to|und|von|was|will|with|xeur|zero|div|ag|se|sa|nv|plc|ltd";

    private Placeholders() {}

    static String named(String name) {
        return switch (name) {
            case "number" ->
                "(?<!\\d|\\d[.,']|\\s[.,])(?>\\d{1,3}(?:[,']\\d{3}){1,3}\\.\\d{1,10}|\\d{1,3}(?:\\.\\d{3}){1,3},\\d{1,10}"
                        + "|\\d{1,12}(?:[.,]\\d{1,12})?)(?!\\d|[.,']\\d)";
            case "decimal" -> "(?=\\d{1,12}[.,]\\d){number}\\b";
            case "numberword" -> NumberWords.PATTERN;
            case "count" -> "(?:{number}\\b|{numberword}\\b(?: \\(\\d{1,4}\\))?)(?! ?%)";
            case "currency" ->
                "(?:euros?|eur|usd|us dollars?|gbp|gbx|chf|swiss francs?|sek|nok|dkk|pln|czk|huf|cad|aud|jpy|hkd|zar|rub"
                        + "|(?:uk |gb )?pence)(?!\\p{L})|€|£|us\\$";
            case "money" ->
                "(?>(?:{currency}:? ?{number}(?: ?{currency}(?! ?\\d))?|{number}(?: ?{currency}|p))\\b)(?! ?{scale})";
            case "scale" -> "%|(?:percent|per cent|(?:euro ?)?cents?|m|mn|mio|bn|mrd|[mb]illion(?:en)?|milliarden)\\b";
            // Some pages leave the currency out.
            case "amount" -> "{money}|{decimal}(?! ?(?:{scale}|{currency}|:)| {words}{shares})";
            case "month" -> DateWords.MONTH;
            case "date" ->
                "(?:\\d{1,2}(?:st|nd|rd|th|\\.)?[ -]?(?:of )?{month}\\.?,?[ -]\\d{4}"
                        + "|{month}\\.? \\d{1,2}(?:st|nd|rd|th)?,? \\d{4}|\\d{1,2}\\.\\d{1,2}\\.\\d{4}|\\d{4}-\\d\\d-\\d\\d)\\b";
            case "isin" -> "[a-z]{2}(?=[a-z]{0,8}\\d)[a-z0-9]{9}\\d\\b";
            case "code" ->
                "(?!(?:" + NOT_A_CODE
                        + ")\\b|{month} ?\\d\\d\\b(?![.,]\\d))(?=\\d{0,3}[a-z])[a-z0-9]{2,4}\\b(?![-']\\p{L}|\\.\\d|,\\d\\d)";
            case "codes" -> "{code}(?:(?: ?[,/&;] ?(?:and )?| and | und ){code}){0,40}";
            // A few words of a name or of filler. None is a count, or a word that ties counts together.
            case "words" ->
                "(?:(?!(?:{numberword}|for|per|every|each|für|je)\\b)(?:[(\"]?[\\p{L}&][^ ]{0,30}|-) ){0,9}?";
            case "shares" -> "(?:\\p{L}[^ ]{0,30}-)?(?:shares?(?:\\(s\\))?|\\p{L}{0,12}aktien?(?:\\(n\\))?)\\b";
            // A quote mark at the start of a line is cleaned away, so a wrapped "- >" loses its tip.
            case "arrow" -> " ?(?:[-=]{1,3} ?>|-(?=\\n)) ?(?:: ?)?";
            // A ratio's label may say whose it is: "R-Factor for ABC/ABCF:".
            case "factorlabel" ->
                "{factor}(?:(?: ?(?!methode?\\b|adjust|clos)(?:[\\p{L}(][^ :=.]{0,60}+|\\d\\p{L}[^ :=.]{0,60}+|[/&])){1,12}? ?[:=])?(?: ?[:=]){0,2} ?";
            case "factor" -> "r ?-? ?fa[ck]tor|adjustment factor|anpassungsfaktor";
            default -> throw new IllegalArgumentException("No placeholder is called " + name);
        };
    }
}
