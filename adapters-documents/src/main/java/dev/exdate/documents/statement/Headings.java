package dev.exdate.documents.statement;

import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.StatementColumn;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the headings of a statement mean. In each list, an earlier heading wins over a later one. */
final class Headings {
    private static final String USUAL = """
            ACCOUNT account accountid clientaccountid accountnumber accountno acct acctno acctid accountcode konto kontonummer kontonr depot depotnummer depotnr pacct clearingaccount positionaccount portfolio accountname book client clientid customer kunde fund fonds clntid
            VENUE venue exchange listingexchange listingexch exchangecode exchangeid exch mic borse handelsplatz terminborse borsenplatz tradingvenue pexch market marketcode markt
            PRODUCT productcode productid prodid contractcode produktcode produktkurzel produktid productsymbol pfc product produkt root optionroot tckrsymb
            SYMBOL symbol ticker tickersymbol kurzel contractsymbol localsymbol contract kontrakt code instrument instrumentcode series serie
            DESCRIPTION description beschreibung bezeichnung contractdescription securitydescription psdsc1
            UNDERLYING_ISIN underlyingisin underlyingsecurityid isinunderlying ulisin undisin shareisin basiswertisin isinbasiswert isindesbasiswerts isindesbasiswertes underlyingid underlying basiswert
            ISIN isin isincode
            KIND kind assetclass assetcategory stratapositiontype instrumenttype securitytype producttype contracttype assettype positiontype vermogenswertkategorie anlageklasse produktart produkttyp kontraktart instrumententyp type typ art fininstrmtp
            FLEX flex isflex flexible
            EXPIRY expiry expirydate expiration expirationdate expdate maturitydate contractdate verfall verfalltag verfallstag verfalldatum verfallsdatum verfalltermin verfallstermin maturity falligkeit falligkeitsdatum falligkeitstag lasttradingday lasttradingdate exp expirymonth contractmonth maturitymonth maturitymonthyear deliverymonth verfallmonat verfallsmonat kontraktmonat liefermonat pctym periodcode laufzeit month monat xprydt
            EXPIRY_DAY expiryday
            EXPIRY_WEEK expiryweek
            PUT_CALL putcall callput callputflag putcallflag putorcall callorput putcallindicator callputindicator pc cp optiontype opttype optionsart optionstyp psubty right optntp
            STRIKE strike strikeprice exerciseprice basispreis ausubungspreis strikepreis pstrik strkpric
            VERSION version versionnumber versionno seriesversion contractversion versionsnummer versionsnr vers ver
            CONTRACT_SIZE contractsize kontraktgrosse lotsize multiplier contractmultiplier mult multiplikator tradingunit unitoftrading sharespercontract losgrosse newbrdlotqty size
            STANDARD_SIZE standardsize standardcontractsize standardlotsize standardgrosse standardkontraktgrosse
            STRIKE_DECIMALS strikedecimals
            PRICE_DECIMALS pricedecimals
            TICK_SIZE ticksize
            DELIVERABLE deliverable
            CURRENCY currency currencyprimary ccy contractcurrency pricecurrency tradingcurrency currencycode curr cur wahrung handelswahrung whg whrg
            SETTLEMENT_PRICE settlementprice dailysettlementprice settleprice settlprice settlepx abrechnungspreis abrechnungskurs settlementpreis settlementkurs settle settlement markprice closeprice closingprice schlusskurs pclose sttlmpric mark close marketprice bewertungskurs valuationprice lastprice last price kurs preis ltp
            QUANTITY quantity qty netlsbalance netposition netpositions netquantity netqty openquantity openqty openposition lots contracts numberofcontracts noofcontracts anzahl anzahlkontrakte kontrakte menge bestand nettoposition nettobestand stuck stuckzahl pqty position net
            LONG long longquantity longqty longposition longpositions longlots longs qtylong quantitylong posnlngbal longbestand bestandlong anzahllong kauf pstexrcassgndlngqty
            SHORT short shortquantity shortqty shortposition shortpositions shortlots shorts qtyshort quantityshort posnshtbal shortbestand bestandshort anzahlshort verkauf pstexrcassgndshrtqty
            SIDE side longshort ls buysell bs direction kaufverkauf kv seite richtung pbs
            DATE reportdate statementdate businessdate positiondate asof asofdate cobdate cob valuationdate stichtag berichtsdatum geschaftstag bewertungstag bizdt date datum
            LEVEL_OF_DETAIL levelofdetail datadiscriminator
            """;
    private static final Set<String> VAGUE = Set.of("price", "kurs", "preis", "last", "lastprice", "ltp", "size");
    private static final Set<String> OF_TRADES = Set.of(
            "tradeid",
            "transactionid",
            "transactiontype",
            "tradedate",
            "tradeprice",
            "tradetime",
            "datetime",
            "exectime",
            "tprice",
            "ibcommission",
            "commission",
            "orderid",
            "limitprice",
            "priormtmpnl",
            "closequantity",
            "activitycode",
            "transferprice",
            "transfercompany",
            "transferaccount",
            "handelstag",
            "handelsdatum",
            "ausfuhrungskurs",
            "provision");
    private static final Map<String, Meaning> MEANINGS = meanings();

    private final Map<String, StatementColumn> mapped = new HashMap<>();

    /** A heading's column; of two headings for one column, the lower rank counts. */
    record Meaning(StatementColumn column, int rank) {
        boolean isMapped() {
            return rank == 0;
        }
    }

    Headings(ColumnMapping mapping) {
        mapping.byHeading().forEach((heading, column) -> mapped.put(key(heading), column));
    }

    @Nullable
    Meaning meaning(String heading) {
        StatementColumn column = mapped.get(key(heading));
        if (column != null) {
            return new Meaning(column, 0);
        }
        Meaning whole = MEANINGS.get(normalise(heading));
        // A remark in brackets, as in "Quantity (lots)", is no part of the name.
        int bracket = Math.max(heading.indexOf('('), heading.indexOf('['));
        return whole != null || bracket <= 0 ? whole : MEANINGS.get(normalise(heading.substring(0, bracket)));
    }

    /** Whether the heading of a quantity says that it counts contracts. */
    static boolean countsContracts(String heading) {
        return normalise(heading).matches(".*(lots|contracts|kontrakte).*");
    }

    /** The side whose contracts a column may count, such as "Lots Sold". It may also count the day's trades. */
    static Optional<StatementColumn> sideCounted(String heading) {
        String letters = normalise(heading);
        if (letters.matches(".*(pri[cx]|preis|kurs|val|wert|amount|amt|avg|average|date|margin).*")) {
            return Optional.empty();
        }
        if (letters.matches("s|.*(short|sht|shrt|sold|sell|verkauf|verkocht|verkoop|vente|vendu).*")) {
            return Optional.of(StatementColumn.SHORT);
        }
        return Optional.of(StatementColumn.LONG)
                .filter(side -> letters.matches("[lb]|.*(long|lng|bought|buy|kauf|gekocht|koop|achat|achet).*"));
    }

    /** Whether files also use this heading for something else. */
    static boolean isVague(String heading) {
        return VAGUE.contains(normalise(heading));
    }

    /** Whether it belongs to a list of trades or orders. Some back offices list open positions that way, trade by trade. */
    boolean isOfTrades(String heading) {
        return OF_TRADES.contains(normalise(heading));
    }

    static Map<String, Meaning> usual() {
        return MEANINGS;
    }

    /** How a mapping's heading is compared with a file's. One that is all signs, such as #, stays as it is. */
    static String key(String heading) {
        String letters = normalise(heading);
        return letters.isEmpty() ? heading.strip() : letters;
    }

    /** Letters and digits in lower case. Ö, O and OE are one, as are ß and ss. */
    static String normalise(String heading) {
        StringBuilder letters = new StringBuilder();
        String lower = heading.toLowerCase(Locale.ROOT);
        for (int index = 0; index < lower.length(); index++) {
            char letter = lower.charAt(index);
            switch (letter) {
                case 'ä' -> letters.append('a');
                case 'ö' -> letters.append('o');
                case 'ü' -> letters.append('u');
                case 'ß' -> letters.append("ss");
                default -> {
                    boolean umlaut = letter == 'e' && index > 0 && "aou".indexOf(lower.charAt(index - 1)) >= 0;
                    if (Character.isLetterOrDigit(letter) && !umlaut) {
                        letters.append(letter);
                    }
                }
            }
        }
        return letters.toString();
    }

    private static Map<String, Meaning> meanings() {
        Map<String, Meaning> meanings = new LinkedHashMap<>();
        for (String line : USUAL.strip().split("\n", -1)) {
            String[] words = line.split(" ", -1);
            for (int rank = 1; rank < words.length; rank++) {
                meanings.put(normalise(words[rank]), new Meaning(StatementColumn.valueOf(words[0]), rank));
            }
        }
        return Collections.unmodifiableMap(meanings);
    }
}
