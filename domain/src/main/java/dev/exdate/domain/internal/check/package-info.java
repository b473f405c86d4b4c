/** What shows that an input is a slip. */
package dev.exdate.domain.internal.check;
