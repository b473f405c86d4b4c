/** What runs by itself: Quarkus's start and stop, the workers, the schedule, the relay, the inbox and the metrics. */
package dev.exdate.bootstrap.service;
