/** What an action will do or has done: its plan, its report and its reconciliation. */
package dev.exdate.application.plan;
