package dev.exdate.bootstrap.cli;

import dev.exdate.domain.book.FileOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle a file which could be read in two ways. */
final class FileFlags {
    @Option(
            names = "--date-order",
            paramLabel = "DMY|MDY",
            description = "Whether the day or the month comes first in a date such as 03/04/2016.")
    FileOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal-mark",
            paramLabel = "POINT|COMMA",
            description = "Whether decimals follow a point or a comma, for a number such as 1,000.")
    FileOptions.@Nullable DecimalMark decimalMark;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet to read.")
    @Nullable
    String sheet;

    FileOptions options() {
        return new FileOptions(dateOrder, decimalMark, sheet);
    }
}
