/** From a document to an approved action, and back again: intake, amendment, approval, cancellation and reversal. */
package dev.exdate.application.action;
