package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusIntegrationTest
class AccessIT extends ServiceTest {
    private static Set<String> mayCall(String method, String path) {
        if (path.contains("/tokens") || (path.contains("/calendars") && !method.equals("GET"))) {
            return Set.of("ADMIN");
        }
        if (method.equals("GET") || path.contains("/calculations")) {
            return Set.of("VIEWER", "OPERATOR", "APPROVER", "ADMIN");
        }
        if (method.equals("DELETE")) {
            return Set.of("OPERATOR", "APPROVER", "ADMIN");
        }
        return Set.of(path.endsWith("/approval") || path.endsWith("/send-back") ? "APPROVER" : "OPERATOR", "ADMIN");
    }

    @Test
    void everyRouteOfTheOpenApiDocumentIsShutToNobodyAndOpenToItsRolesAlone() {
        Map<String, Client> roles = Stream.of("VIEWER", "OPERATOR", "APPROVER", "ADMIN")
                .collect(toMap(role -> role, role -> new Client(address, database.token(role, role))));
        JsonNode paths = maker.get("/q/openapi?format=json").path("paths");
        assertThat(paths.size()).isGreaterThan(30);

        paths.properties()
                .forEach(route -> route.getValue().fieldNames().forEachRemaining(name -> {
                    String method = name.toUpperCase(Locale.ROOT);
                    String path = route.getKey()
                            .replace("{kind}", "closes")
                            .replaceAll("\\{\\w+}", UUID.randomUUID().toString());
                    Function<Client, Client.Reply> call =
                            client -> method.equals("GET") ? client.fetch(path) : client.call(method, path, "{}");
                    for (String token : Arrays.asList(null, "exd_unknown", "not.a.token")) {
                        call.apply(new Client(address, token)).refused(401, "UNAUTHENTICATED");
                    }
                    roles.forEach((role, client) -> {
                        int status = call.apply(client).status();
                        assertThat(status)
                                .as("%s %s as %s", method, path, role)
                                .isLessThan(500)
                                .isNotEqualTo(401);
                        assertThat(status != 403)
                                .as("%s %s is open to %s", method, path, role)
                                .isEqualTo(mayCall(method, path).contains(role));
                    });
                }));
    }

    @Test
    void aRevokedTokenStopsWorkingAtOnce() {
        Client admin = new Client(address, database.token("admin", "ADMIN"));
        String id = each(admin.get("tokens"), "user", "id").stream()
                .filter(token -> token.startsWith("maker"))
                .findFirst()
                .orElseThrow()
                .split(" ")[1];
        maker.get("actions");

        assertThat(admin.send("DELETE", "tokens/" + id, null).status()).isEqualTo(204);

        maker.fetch("actions").refused(401, "UNAUTHENTICATED");
        assertThat(values(admin.get("audit"), "items/0/user", "items/0/deed")).isEqualTo("admin token.revoked");
    }

    @Test
    void metricsCountHeldActionsAndTimeTheLastRun() {
        maker.loadExamples();
        maker.example(Examples.SPLIT);
        maker.runDay(Examples.CUM_DAY);

        assertThat(maker.fetch("/q/metrics").text())
                .contains("exdate_actions_held 1.0", "exdate_reconciliation_breaks 0.0", "exdate_outbox_lag 0.0")
                .containsPattern("exdate_run_duration_seconds \\d+\\.\\d*[1-9]");
        assertThat(values(maker.get("/q/health/live"), "status")).isEqualTo("UP");
    }
}
