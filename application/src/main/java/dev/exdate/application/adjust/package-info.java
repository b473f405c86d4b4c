/**
 * The whole job on one statement, with no database. {@code Notices} makes events of documents, {@code EventScope} says which
 * rows they touch, {@code ReportedBook} makes series of those rows, {@code EventPlanner} plans their adjustment, and
 * {@code PositionSums} turns the plans into each position's instructions.
 */
package dev.exdate.application.adjust;
