/** The facts about contracts and positions, and the book of any moment that follows from them. */
package dev.exdate.persistence.facts;
