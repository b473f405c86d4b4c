package dev.exdate.bootstrap.service;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Keeps the service unready until its schema is migrated and its workers run. */
@Readiness
@Singleton
class SchemaReadiness implements HealthCheck {
    private final Jobs jobs;

    SchemaReadiness(Jobs jobs) {
        this.jobs = jobs;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Schema and workers")
                .status(jobs.isOpen())
                .build();
    }
}
