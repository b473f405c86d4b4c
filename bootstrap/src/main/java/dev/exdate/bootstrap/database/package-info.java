/** The PostgreSQL that a command works on: the user's own, or the embedded one in a data folder. */
package dev.exdate.bootstrap.database;
