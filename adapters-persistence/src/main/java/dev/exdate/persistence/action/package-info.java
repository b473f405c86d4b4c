/** Actions and their documents, as Panache entities. */
package dev.exdate.persistence.action;
