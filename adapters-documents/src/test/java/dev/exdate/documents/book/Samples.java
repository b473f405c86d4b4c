package dev.exdate.documents.book;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.List;

/** A small book, as exports write it. */
final class Samples {
    static final String POSITIONS = "account,series_id,long,short\n";
    static final String CLOSES = "date,isin,price,currency\n";
    static final String ISIN = "DE0007164600";

    private Samples() {}

    static String csv(BookKind kind) {
        return switch (kind) {
            case CONTRACTS -> """
                    series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,\
                    strike,version,contract_size,strike_decimals,price_decimals,status,reference_price,o_class,basket
                    SAP-C120,EUREX,SAP,OPTION,false,DE0007164600,EUR,XETR,100,2025-06-20,C,120.00,1,103.2510,2,,ACTIVE,,false,1 DE0007164600 + 0.2 IT0005211237
                    SAP-F,EURONEXT,SA6,FUTURE,true,DE0007164600,EUR,XETR,100,2025-09-19,,,0,100,,4,HALTED,118.2500,true,
                    """;
            case POSITIONS -> POSITIONS + "Bär & Co,SAP-C120,1250,0\n007,SAP-F,3,7\n";
            case ORDERS -> """
                    order_id,account,series_id,side,quantity,limit_price,status
                    17,"Roth, K.",SAP-C120,BUY,4,2.800,OPEN
                    18,DESK,SAP-F,SELL,1,,CANCELLED
                    """;
            case SETTLEMENTS -> """
                    date,series_id,settlement_price,open_interest
                    2025-05-13,SAP-C120,1.000,
                    2025-05-13,SAP-F,,40
                    """;
            case CLOSES -> CLOSES + "2025-05-13,DE0007164600,1262.50,EUR\n";
            case DIVIDENDS -> "isin,ex_date,amount,currency\nDE0007164600,2025-05-14,2.35,EUR\n";
        };
    }

    static List<BookRow> rows(BookKind kind) {
        return Import.of(kind, csv(kind)).clean();
    }

    static BookRow position(String account, String series, long longs, long shorts) {
        return new BookRow.Position(account, new SeriesId(series), longs, shorts);
    }

    static BookRow close(String date, String price) {
        return new BookRow.Close(LocalDate.parse(date), new Isin(ISIN), Money.of(price, "EUR"));
    }

    static byte[] export(BookKind kind, FileFormat format, List<BookRow> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Tables().writeBook(kind, format, out, rows::forEach);
        return out.toByteArray();
    }
}
