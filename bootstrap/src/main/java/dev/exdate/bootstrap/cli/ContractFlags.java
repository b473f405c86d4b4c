package dev.exdate.bootstrap.cli;

import dev.exdate.application.adjust.AdjustRequest;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.refusal.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags that say what a statement does not say of its contracts. */
final class ContractFlags {
    @Option(
            names = "--contracts",
            paramLabel = "FILE",
            description = "A second file with sizes, currencies or prices, by product or by contract.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "[CONTRACT=]N",
            description =
                    "The contract size. CONTRACT is a product, with its expiry and strike if need be: \"KC4 2021-06 C 66\". A value that names its contract overrides the statement's.")
    List<String> sizes = new ArrayList<>();

    @Option(
            names = "--currency",
            paramLabel = "[CONTRACT=]CODE",
            description = "The currency of prices and strikes; GBX for pence.")
    List<String> currencies = new ArrayList<>();

    @Option(names = "--price", paramLabel = "CONTRACT=PRICE", description = "The settlement price of the last cum day.")
    List<String> prices = new ArrayList<>();

    @Option(
            names = "--standard-size",
            paramLabel = "[CONTRACT=]N",
            description = "The product's standard size (default: the contract's own).")
    List<String> standardSizes = new ArrayList<>();

    @Option(
            names = "--price-decimals",
            paramLabel = "[CONTRACT=]N",
            description = "The decimals of a future's new price (default: 4).")
    List<String> priceDecimals = new ArrayList<>();

    @Option(
            names = "--strike-decimals",
            paramLabel = "[CONTRACT=]N",
            description = "The decimals of a new strike (default: 2, or 0 in pence).")
    List<String> strikeDecimals = new ArrayList<>();

    List<AdjustRequest.Given> given() {
        return Stream.of(
                        given("--size", sizes, Fact.SIZE, ContractSize::parse),
                        given("--currency", currencies, Fact.CURRENCY, Currency::parse),
                        given("--price", prices, Fact.PRICE, text -> Decimals.notNegative(Decimals.parse(text))),
                        given("--standard-size", standardSizes, Fact.STANDARD_SIZE, ContractSize::parse),
                        given("--price-decimals", priceDecimals, Fact.PRICE_DECIMALS, ContractFlags::decimals),
                        given("--strike-decimals", strikeDecimals, Fact.STRIKE_DECIMALS, ContractFlags::decimals))
                .flatMap(List::stream)
                .toList();
    }

    private static <T> List<AdjustRequest.Given> given(
            String flag, List<String> values, Fact<T> fact, Function<String, T> parser) {
        return values.stream()
                .map(text -> Refusal.at(flag, () -> {
                    int equals = text.indexOf('=');
                    return new AdjustRequest.Given(
                            equals < 0 ? ContractName.ALL : ContractName.parse(text.substring(0, equals)),
                            ContractFacts.NONE.with(fact, parser.apply(text.substring(equals + 1))),
                            flag + " " + Shell.quote(text),
                            equals >= 0);
                }))
                .toList();
    }

    private static int decimals(String text) {
        return Rounding.checkDecimals(text.strip().matches("\\d\\d?") ? Integer.parseInt(text.strip()) : -1);
    }
}
