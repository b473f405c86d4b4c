/** The database as a whole: its migrations, and its backups. */
package dev.exdate.persistence.schema;
