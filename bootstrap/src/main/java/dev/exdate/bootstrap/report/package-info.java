/** Runs and reconciliations as text for a terminal or a mail from cron. */
package dev.exdate.bootstrap.report;
