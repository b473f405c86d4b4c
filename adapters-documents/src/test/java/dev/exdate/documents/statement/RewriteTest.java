package dev.exdate.documents.statement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A two-for-one split that doubles positions, halves the strike of 60, and renames the product and the share. */
class RewriteTest {
    private static final String HEADER = "Account;Symbol;Underlying ISIN;Quantity\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
    UTF-8        | RWC 19JUN26 60 C;;−3             | RWX 19JUN26 30 C;;−6
    windows-1252 | RWC 19JUN26 60 C;;–3             | RWX 19JUN26 30 C;;–6
    UTF-16       | RWC 19JUN26 60 C;;−3             | RWX 19JUN26 30 C;;−6
    UTF-8        | RWC 19JUN26 60 C;;1_200          | RWX 19JUN26 30 C;;2400
    UTF-8        | RWC 19JUN26 60 C;;1’200          | RWX 19JUN26 30 C;;2400
    UTF-8        | RWC 19JUN26 60 C;;1.2E+01        | RWX 19JUN26 30 C;;24
    UTF-8        | RWC_19JUN26_60_C;;(3)            | RWX 19JUN26 30 C;;(6)
    UTF-8        | ="RWC 19JUN26 60 C";="DE0099006065";3 | ="RWX 19JUN26 30 C";="NL0099007013";6
    """)
    void whateverIsReadIsAlsoAdjusted(String charset, String before, String after) throws IOException {
        assertThat(split(
                        HEADER + "Müller;" + before.replace('_', '\u00A0') + "\n",
                        Charset.forName(charset),
                        StatementOptions.NONE))
                .isEqualTo(HEADER + "Müller;" + after + "\n");
    }

    @Test
    void aProductUnderTheFirmsOwnNameGetsItsNewCode() throws IOException {
        StatementOptions alias = new StatementOptions(
                FileOptions.NONE, ColumnMapping.NONE, null, null, Map.of("RHEINWERK", new ProductCode("RWC")));
        String header = "Account,Product,Expiry,Put/Call,Strike,Quantity\n";

        assertThat(split(header + "A,Rheinwerk,JUN26,C,60,3\n", StandardCharsets.UTF_8, alias))
                .isEqualTo(header + "A,RWX,JUN26,C,30,6\n");
    }

    private String split(String text, Charset charset, StatementOptions options) throws IOException {
        StatementReader.Change split = new StatementReader.Change(
                new Outcome(call("RWC", Statements.SHARE, "60"), 1, null),
                List.of(new Outcome(call("RWX", "NL0099007013", "30"), 2, null)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Statements(Files.writeString(folder.resolve("statement.csv"), text, charset), options)
                .read.rewrite(out, contract -> Optional.of(split));
        return out.toString(charset);
    }

    private static Contract call(String product, String share, String strike) {
        ContractSize size = ContractSize.parse("100");
        Listing listing = new Listing(
                Venue.EUREX,
                ContractKind.OPTION,
                false,
                Currency.EUR,
                new Mic("XEUR"),
                size,
                LocalDate.of(2026, 6, 19),
                PutCall.CALL,
                2,
                2,
                null);
        return new Contract(
                new SeriesId("1"),
                listing,
                new ProductCode(product),
                new Isin(share),
                new BigDecimal(strike),
                0,
                size,
                ContractStatus.ACTIVE,
                null,
                false,
                null);
    }
}
