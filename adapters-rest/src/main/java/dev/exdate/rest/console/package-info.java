/**
 * The web console. A resource calls the use cases and hands a view to one of {@code Pages}' typed templates; {@code Visit}
 * knows who asks, and is the only way to a posted form. The subpackage {@code form} turns forms into the API's JSON.
 */
package dev.exdate.rest.console;
