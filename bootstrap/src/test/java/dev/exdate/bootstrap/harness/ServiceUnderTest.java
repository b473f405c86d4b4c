package dev.exdate.bootstrap.harness;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.HashMap;
import java.util.Map;

/** Has Quarkus's launcher start {@code exdate serve} on a database of its own, with small limits. */
public final class ServiceUnderTest implements QuarkusTestResourceLifecycleManager {
    private Postgres database;
    private int port;

    @Override
    public Map<String, String> start() {
        database = Postgres.newDatabase();
        port = Scratch.freePort();
        Map<String, String> settings = new HashMap<>(database.settings());
        settings.putAll(Map.of(
                "EXDATE_COMMAND",
                "serve",
                "EXDATE_PORT",
                String.valueOf(port),
                "EXDATE_SCHEDULE",
                "off",
                "EXDATE_MAX_NOTICE_BYTES",
                "1M",
                "EXDATE_MAX_FILE_BYTES",
                "8M",
                "EXDATE_MAX_JSON_BYTES",
                "1M"));
        return settings;
    }

    @Override
    public void inject(Object test) {
        if (test instanceof ServiceTest service) {
            service.database = database;
            service.address = "http://127.0.0.1:" + port;
        }
    }

    @Override
    public void stop() {
        database = null;
    }
}
