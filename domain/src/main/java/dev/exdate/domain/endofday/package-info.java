/** A {@link dev.exdate.domain.endofday.Run} works through the actions of one last cum day, each as a step that any node may take. */
package dev.exdate.domain.endofday;
