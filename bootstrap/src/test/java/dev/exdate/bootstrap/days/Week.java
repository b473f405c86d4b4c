package dev.exdate.bootstrap.days;

/** The worked week of docs/days.md: one Euronext future, and a five-for-one split that goes ex on Wednesday. */
public final class Week {
    public static final String MONDAY = "2026-03-09";
    public static final String TUESDAY = "2026-03-10";
    public static final String WEDNESDAY = "2026-03-11";
    public static final String THURSDAY = "2026-03-12";
    public static final String SPLIT =
            "{'venue': 'EURONEXT', 'isin': 'NL0099001016', 'company': 'Nordkaap', 'effectiveDate': '2026-03-11', 'terms': {'type': 'SPLIT', 'newShares': 5, 'oldShares': 1}}";

    private Week() {}

    public static String statement(long quantity, String price) {
        return "Account,Exchange,Product,Underlying ISIN,Expiry,Contract Size,Quantity,Currency,Settlement Price\n"
                + "DESK,Euronext,NK6,NL0099001016,2026-06-19,100," + quantity + ",EUR," + price + "\n";
    }
}
