/** The ways in which people and spreadsheets write numbers and dates, and what settles those with two readings. */
package dev.exdate.documents.table.spelling;
