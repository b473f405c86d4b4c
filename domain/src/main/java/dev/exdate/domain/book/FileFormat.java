package dev.exdate.domain.book;

/** The formats in which tables are written. Reading tells the format from the content. */
public enum FileFormat {
    CSV,
    XLSX
}
