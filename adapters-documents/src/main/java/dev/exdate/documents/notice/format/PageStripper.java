package dev.exdate.documents.notice.format;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Takes a PDF's text in one order, with a bound on the work that its pages can ask for. */
final class PageStripper extends PDFTextStripper {
    enum Order {
        /** As the file draws it, which is how most writers wrote it. */
        DRAWN,
        /** Row by row across the page, which joins a column of labels to its column of values. */
        ROWS,
        /** The left half of each page, then the right. */
        COLUMNS
    }

    private static final int GLYPHS_A_PAGE = 30_000;
    private static final int STEPS_A_PAGE = 200_000;
    private static final int FORMS_A_PAGE = 200;
    private static final int DEEPEST_STATE = 1000;
    private static final Duration LONGEST_TIME = Duration.ofSeconds(20);

    private final Order order;
    private final long deadline = System.nanoTime() + LONGEST_TIME.toNanos();
    private final long mostGlyphs;
    private long allGlyphs;
    private int glyphs;
    private int steps;
    private int forms;

    private PageStripper(Order order, long mostGlyphs) {
        this.order = order;
        this.mostGlyphs = mostGlyphs;
        setSortByPosition(order != Order.DRAWN);
        setLineSeparator("\n");
        setPageEnd("\n");
    }

    static String text(PDDocument pdf, Order order, long mostGlyphs) throws IOException {
        return PlainText.storable(new PageStripper(order, mostGlyphs).getText(pdf));
    }

    @Override
    protected void startPage(PDPage page) {
        glyphs = 0;
        steps = 0;
        forms = 0;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        require(++steps <= STEPS_A_PAGE && getGraphicsStackSize() <= DEEPEST_STATE && System.nanoTime() - deadline < 0);
        super.processOperator(operator, operands);
    }

    @Override
    public void showForm(PDFormXObject form) throws IOException {
        require(++forms <= FORMS_A_PAGE);
        super.showForm(form);
    }

    @Override
    protected void processTextPosition(TextPosition glyph) {
        require(++glyphs <= GLYPHS_A_PAGE && ++allGlyphs <= mostGlyphs);
        super.processTextPosition(glyph);
    }

    @Override
    protected void writePage() throws IOException {
        if (order == Order.COLUMNS) {
            splitColumns();
        }
        super.writePage();
    }

    /** Rows that cross the middle, such as a title, stay whole and go with the left column. */
    private void splitColumns() {
        float middle = getCurrentPage().getCropBox().getWidth() / 2;
        List<TextPosition> all =
                charactersByArticle.stream().flatMap(List::stream).toList();
        Set<Integer> wholeRows = all.stream()
                .filter(glyph -> glyph.getX() <= middle && glyph.getX() + glyph.getWidth() >= middle)
                .map(glyph -> Math.round(glyph.getY()))
                .collect(toSet());
        List<TextPosition> left = new ArrayList<>();
        List<TextPosition> right = new ArrayList<>();
        all.forEach(glyph ->
                (glyph.getX() < middle || wholeRows.contains(Math.round(glyph.getY())) ? left : right).add(glyph));
        charactersByArticle.clear();
        charactersByArticle.add(left);
        charactersByArticle.add(right);
        setArticleEnd("\n");
    }

    private static void require(boolean withinBounds) {
        if (!withinBounds) {
            throw Refusals.tooLarge("This PDF has far more text or graphics than a notice has");
        }
    }
}
