package dev.exdate.documents.statement;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.documents.table.grid.Row;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lines around a table say: whose it is, of which day, and whether it lists positions at all. */
final class Titles {
    private static final String TOTAL =
            "(?:(?:sub|grand|overall|account)[- ]?)?totals?|(?:zwischen|gesamt|end)?summe|(?:gesamt|teil)?ergebnis|gesamt|insgesamt|sum";
    private static final Pattern ONLY_TOTAL =
            Pattern.compile("(?iu)\\W*(?:" + TOTAL + "|all accounts|alle konten)\\W*");
    private static final Pattern TOTAL_OF = Pattern.compile(
            "(?iu)\\W*(?:" + TOTAL + ")\\b\\W*(?:for |of |für )?(.+?)\\W*|(.+?)\\W+(?:" + TOTAL + ")\\W*");
    private static final Pattern ACCOUNT = Pattern.compile(
            "(?iu)(?:(?:account information|kontoinformation)\\tData\\t|(?:open )?positions for )?(?:account|konto|depot|portfolio|client|customer|kunde)(?: ?(?:id|no\\.?|nr\\.?|number|nummer))?(?:\\s*[:#\\t]\\s*([^\\t]+)(?:\\t.*)?| +(\\S*[\\d\\p{Lu}]\\S*))");
    private static final Set<String> NOT_AN_ACCOUNT =
            Set.of("statement", "summary", "information", "total", "positions", "overview", "report");
    private static final Pattern DATE = Pattern.compile(
            "(?iu)(?:as (?:of|at)|(?:report|statement|business|position) date|\\b(?:cob|eod)|close of business|end of day|positions on|positionen vom|^date|period|stand|stichtag|per|zum|^datum)\\b[^\\d\\p{L}]*(?:[^\\t]* - )?(\\d{4}-\\d\\d-\\d\\d|\\d{8}|\\d\\d?[./]\\d\\d?[./]\\d{2,4}|\\d\\d?\\.?[- ]\\p{L}+[- ]\\d{4}|\\p{L}+ \\d\\d?, \\d{4})");
    private static final Pattern OF_OTHER_THINGS = Pattern.compile(
            "(?iu)\\W*(?:(?:account|today's|daily|new|open|working|filled) )?(?:trades|trade (?:history|confirmations?|activity)|transactions|executions|orders|order history|closed positions|expired positions|(?:prior|previous) (?:day|period)(?:'s)? positions|exercises(?: and assignments)?|purchase (?:and|&) sale|umsätze|geschäfte|transaktionen|aufträge|geschlossene positionen|vortag\\p{L}*)(?: (?:of|on|for|vom) .*|[\\W\\d]*)");
    private static final Pattern SCHWAB = Pattern.compile("(?i)positions for (?:all-accounts.*|.* [AP]M ET\\b.*)");
    private static final Pattern SCHWAB_DAY =
            Pattern.compile("(?i)positions for .* [AP]M ET, (?:(\\d\\d)/(\\d\\d)/(\\d{4})|(\\d{4}/\\d\\d/\\d\\d))");
    private static final Pattern AMERICAN_ACCOUNT = Pattern.compile(
            "(?i)positions for account (.+) as of .* [AP]M ET\\b.*|(?:account|position) statement for (\\S*\\d\\S*) (?:\\(|since |on ).*");
    private static final Pattern MASKED_NUMBER = Pattern.compile("[^\\t:]*(?:\\.{3}|XXXX?-)\\d{3,4}");
    private static final int LONGEST = 300;

    private Titles() {}

    static String of(Row row) {
        StringJoiner text = new StringJoiner("\t");
        for (int index = row.firstFilled(0);
                index >= 0 && text.length() < LONGEST;
                index = row.firstFilled(index + 1)) {
            text.add(row.text(index));
        }
        return text.length() > LONGEST ? "" : text.toString();
    }

    static @Nullable String account(String title) {
        Matcher account = AMERICAN_ACCOUNT.matcher(title);
        if (!account.matches()) {
            account.usePattern(ACCOUNT);
        }
        String name = !account.matches()
                ? null
                : requireNonNullElse(account.group(1), account.group(2)).strip();
        return name == null || NOT_AN_ACCOUNT.contains(name.toLowerCase(Locale.ROOT)) ? null : name;
    }

    static boolean isSchwabs(String title) {
        return SCHWAB.matcher(title).matches();
    }

    /** Whether it is an account's name with no label: a number that is partly hidden, or any lone cell if {@code expected}. */
    static boolean isAccountsName(String title, boolean expected) {
        return account(title) == null
                && totalOf(title) == null
                && (MASKED_NUMBER.matcher(title).matches()
                        || (expected
                                && !title.isEmpty()
                                && title.indexOf('\t') < 0
                                && !Words.isDerivative(title)
                                && !Words.isNoDerivative(title)));
    }

    static @Nullable String date(String title) {
        Matcher schwab = SCHWAB_DAY.matcher(title);
        if (schwab.matches()) {
            return schwab.group(4) != null
                    ? schwab.group(4).replace('/', '-')
                    : schwab.group(3) + "-" + schwab.group(1) + "-" + schwab.group(2);
        }
        Matcher date = DATE.matcher(title);
        return date.find() ? date.group(1) : null;
    }

    /** Whether the title is that of the short positions; absent if it names no side. */
    static @Nullable Boolean saysShort(String title) {
        String words = Headings.normalise(title);
        return words.matches("(open|offene)?(long|short)(s|positions|positionen)?") ? words.contains("short") : null;
    }

    static boolean opensOtherSection(String title) {
        return OF_OTHER_THINGS.matcher(title).matches();
    }

    /** What a cell is the total of: empty for "Total", HOUSE for "HOUSE Total", and absent if it has no such word. */
    static @Nullable String totalOf(String cell) {
        // Most cells have too few letters to name a total, and skip the patterns.
        if (cell.length() > LONGEST || letters(cell) < "sum".length()) {
            return null;
        }
        String lower = cell.toLowerCase(Locale.ROOT);
        if (!lower.contains("total")
                && !lower.contains("sum")
                && !lower.contains("ges")
                && !lower.contains("ergeb")
                && !lower.startsWith("all")) {
            return null;
        }
        Matcher total = TOTAL_OF.matcher(cell);
        return ONLY_TOTAL.matcher(cell).matches()
                ? ""
                : total.matches() ? requireNonNullElse(total.group(1), total.group(2)) : null;
    }

    private static int letters(String cell) {
        int count = 0;
        for (int index = 0; index < cell.length(); index++) {
            count += cell.charAt(index) >= 'A' ? 1 : 0;
        }
        return count;
    }

    /** Whether a cell is a figure, which no heading is. */
    static boolean isFigure(String cell) {
        boolean digit = false;
        for (int index = 0; index < cell.length(); index++) {
            char character = cell.charAt(index);
            if (character >= '0' && character <= '9') {
                digit = true;
            } else if (Character.isLetter(character)) {
                return false;
            }
        }
        return digit;
    }
}
