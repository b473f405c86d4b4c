package dev.exdate.documents.table.xlsx;

import java.util.ArrayList;
import java.util.List;

/** The table through which cells share their text. Strings are packed into pages, as millions of objects would not fit. */
final class SharedStrings {
    private static final long MOST_BYTES = 128L << 20;
    private static final int PAGE = 128;

    private final List<String> pages = new ArrayList<>();
    private final List<int[]> starts = new ArrayList<>();
    private int count;

    /** Adds the strings of that part. */
    void load(Xml xml) {
        StringBuilder page = new StringBuilder();
        long bytes = 0;
        while (xml.nextWithin(0)) {
            if (xml.is("si")) {
                String text = xml.richText();
                bytes += Integer.BYTES + (long) Character.BYTES * text.length();
                if (bytes > MOST_BYTES) {
                    throw Refusals.tooLarge("its distinct texts take more than " + (MOST_BYTES >> 20) + " MB");
                }
                if (count % PAGE == 0) {
                    starts.add(new int[PAGE + 1]);
                }
                starts.get(count / PAGE)[count % PAGE + 1] = page.append(text).length();
                if (++count % PAGE == 0) {
                    pages.add(page.toString());
                    page.setLength(0);
                }
            }
        }
        pages.add(page.toString());
    }

    String get(int index) {
        if (index >= count) {
            throw Refusals.damaged("a cell refers to a text that is not there");
        }
        int[] bounds = starts.get(index / PAGE);
        return pages.get(index / PAGE).substring(bounds[index % PAGE], bounds[index % PAGE + 1]);
    }
}
