/** What every repository shares: transactions, bulk SQL, cursors and the stored form of records. */
package dev.exdate.persistence.sql;
