package dev.exdate.bootstrap.warnings;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import java.time.LocalDate;
import java.util.List;

/** One future on one share, which goes ex on Wednesday 11 March 2026. */
final class Quarnbek {
    static final String ISIN = SeededBook.isin(1);
    static final String CUM = "2026-03-10";
    static final String EX = "2026-03-11";
    static final String DIVIDEND = "'terms': {'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '5', 'currency': 'EUR'}}";

    private Quarnbek() {}

    /** Account A is long 10, and the share closes where the future settles. */
    static void load(Client client, String venue, String day, String price) {
        client.load(
                        "contracts?asOf=" + day,
                        SeededBook.CONTRACT_COLUMNS + "\nQF," + venue + ",QRF,FUTURE,false," + ISIN
                                + ",EUR,XAMS,100,2060-06-18,,,0,100,,4\n")
                .ok();
        client.load("positions?asOf=" + day, "account,series_id,long,short\nA,QF,10,0\n")
                .ok();
        settle(client, day, price);
        close(client, day, price);
    }

    static void settle(Client client, String day, String price) {
        client.load("settlements", "date,series_id,settlement_price,open_interest\n" + day + ",QF," + price + ",10\n")
                .ok();
    }

    static void close(Client client, String day, String price) {
        client.load("closes", "date,isin,price,currency\n" + day + "," + ISIN + "," + price + ",EUR\n")
                .ok();
    }

    static void dividend(Client client, String day, String amount) {
        client.load(
                        "dividends?mode=replace",
                        "isin,ex_date,amount,currency\n" + ISIN + "," + day + "," + amount + ",EUR\n")
                .ok();
    }

    static String enter(Client client, String venue, Object exDay, String fields) {
        return client.enter(
                "{'venue': '" + venue + "', 'isin': '" + ISIN + "', 'effectiveDate': '" + exDay + "', " + fields + "}");
    }

    /** So many trading days from now. */
    static LocalDate ahead(int days) {
        LocalDate day = LocalDate.now(Venue.EUREX.zone());
        for (int step = 0; step < days; step++) {
            day = Calendars.builtIn()
                    .after(List.of(Venue.EURONEXT.calendar(), Venue.EUREX.calendar(), new Mic("XAMS")), day);
        }
        return day;
    }

    static List<String> warnings(Client client) {
        return Client.each(client.get("warnings"), "reason", "codes/0", "who");
    }
}
