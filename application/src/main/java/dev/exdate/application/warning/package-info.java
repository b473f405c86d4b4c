/** What needs a person: drawing it up, looking ahead, and telling them. */
package dev.exdate.application.warning;
