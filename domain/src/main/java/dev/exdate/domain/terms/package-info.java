/**
 * What happens to a share. {@link dev.exdate.domain.terms.Terms} has one record for each kind of event; {@link
 * dev.exdate.domain.terms.TermsFields} is the flat form in which terms are typed, amended and stored.
 */
package dev.exdate.domain.terms;
