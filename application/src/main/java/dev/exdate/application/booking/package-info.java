/** A booking's life after its run: following later facts, checking the firm's statements against it, and correcting it. */
package dev.exdate.application.booking;
