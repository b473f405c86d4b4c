/** How the console and the printed reports put an adjustment into words, so that both say the same. */
package dev.exdate.rest.display;
