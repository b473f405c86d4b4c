package dev.exdate.bootstrap.settings;

import dev.exdate.bootstrap.database.Database;
import java.util.Map;
import java.util.TreeMap;

/** Quarkus's properties for one start: they follow from the settings, the database and the command. */
public final class RuntimeConfig {
    private final Settings settings;
    private final Map<String, String> properties = new TreeMap<>();

    /** For a command: no port, no schedule, no broker. */
    public RuntimeConfig(Settings settings, Database database) {
        this.settings = settings;
        properties.put("quarkus.datasource.jdbc.url", database.url());
        database.user().ifPresent(user -> properties.put("quarkus.datasource.username", literal(user)));
        database.password().ifPresent(password -> properties.put("quarkus.datasource.password", literal(password)));
        properties.put("quarkus.log.console.json.enabled", String.valueOf(settings.jsonLogs()));
        settings.text("EXDATE_LOG_LEVEL")
                .ifPresent(level -> properties.put("quarkus.log.category.\"dev.exdate\".level", level));
        properties.put("quarkus.http.host-enabled", "false");
        properties.put("quarkus.scheduler.enabled", "false");
    }

    /** For the service. */
    public RuntimeConfig serving(int port) {
        properties.put("quarkus.http.host-enabled", "true");
        properties.put("quarkus.http.port", String.valueOf(port));
        settings.text("EXDATE_HOST").ifPresent(host -> properties.put("quarkus.http.host", host));
        properties.put("quarkus.scheduler.enabled", "true");
        settings.schedule().ifPresent(cron -> {
            properties.put("exdate.jobs.close", cron);
            properties.put("exdate.jobs.retry", "2s");
            properties.put("exdate.jobs.warn", "10s");
        });
        settings.kafka().ifPresent(servers -> {
            properties.put("exdate.kafka.on", "true");
            properties.put("kafka.bootstrap.servers", servers);
            properties.put(
                    "exdate.kafka.prefix",
                    settings.text("EXDATE_KAFKA_TOPIC_PREFIX").orElse("exdate"));
        });
        settings.text("EXDATE_OIDC_ISSUER").ifPresent(issuer -> {
            properties.put("quarkus.oidc.tenant-enabled", "true");
            properties.put("quarkus.oidc.auth-server-url", issuer);
            properties.put(
                    "quarkus.oidc.token.audience",
                    settings.text("EXDATE_OIDC_AUDIENCE").orElseThrow());
            properties.put("quarkus.oidc.token.allow-opaque-token-introspection", "false");
            properties.put("quarkus.oidc.token.allow-jwt-introspection", "false");
            settings.text("EXDATE_OIDC_ROLES_CLAIM")
                    .ifPresent(claim -> properties.put("quarkus.oidc.roles.role-claim-path", claim));
            settings.text("EXDATE_OIDC_USER_CLAIM")
                    .ifPresent(claim -> properties.put("quarkus.oidc.token.principal-claim", claim));
        });
        return this;
    }

    /** System properties, unlike arguments and variables, are hidden from other processes. */
    public void install() {
        properties.forEach(System::setProperty);
    }

    // Quarkus would take ${...} in a password for a reference.
    private static String literal(String value) {
        return value.replace("$", "\\$");
    }
}
