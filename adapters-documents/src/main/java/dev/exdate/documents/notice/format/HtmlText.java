package dev.exdate.documents.notice.format;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** The text that a browser shows of a saved page, one block a line. */
public final class HtmlText implements NodeFilter {
    /** A tag costs far more memory as a node than as text, so the size limit alone does not bound the tree. */
    private static final long TAGS_A_PAGE = 500;

    private static final long ATTRIBUTES_A_PAGE = 2500;
    /** Struck-out text is what an update has replaced. */
    private static final Set<String> UNSEEN =
            Set.of("head", "script", "style", "noscript", "template", "nav", "svg", "select", "del", "s", "strike");

    private static final Pattern HIDING = Pattern.compile("display: ?none|line-through", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n]+");

    private final StringBuilder text = new StringBuilder();
    private int preformatted;

    private HtmlText() {}

    public static String extract(String html, int pages) {
        if (count(html, '<') > pages * TAGS_A_PAGE || attributes(html) > pages * ATTRIBUTES_A_PAGE) {
            throw Refusals.tooLarge("This web page has more markup than " + pages + " pages hold");
        }
        HtmlText page = new HtmlText();
        NodeTraversor.filter(page, Jsoup.parse(html));
        return PlainText.storable(page.text.toString());
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            String whole = words.getWholeText();
            String shown = preformatted > 0 ? whole : SPACES.matcher(whole).replaceAll(" ");
            text.append(atLineStart() && preformatted == 0 ? shown.stripLeading() : shown);
        } else if (node instanceof Element element) {
            if (UNSEEN.contains(element.normalName())
                    || element.hasAttr("hidden")
                    || HIDING.matcher(element.attr("style")).find()) {
                return FilterResult.SKIP_ENTIRELY;
            }
            preformatted += element.nameIs("pre") ? 1 : 0;
            part(element);
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            preformatted -= element.nameIs("pre") ? 1 : 0;
            part(element);
        }
        return FilterResult.CONTINUE;
    }

    private void part(Element element) {
        if (atLineStart()) {
            return;
        }
        switch (element.normalName()) {
            case "td", "th", "sup", "time" -> text.append(' ');
            case "br" -> text.append('\n');
            default -> text.append(element.isBlock() ? "\n" : "");
        }
    }

    private boolean atLineStart() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }

    private static long count(String html, char wanted) {
        return html.chars().filter(character -> character == wanted).count();
    }

    /** At most this many: the spaces inside tags. */
    private static long attributes(String html) {
        long count = 0;
        boolean inTag = false;
        for (int at = 1; at < html.length(); at++) {
            char character = html.charAt(at);
            inTag = character != '>' && (inTag || (html.charAt(at - 1) == '<' && Character.isLetter(character)));
            count += inTag && character > ' ' && html.charAt(at - 1) <= ' ' ? 1 : 0;
        }
        return count;
    }
}
