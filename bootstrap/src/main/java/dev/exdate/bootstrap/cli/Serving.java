package dev.exdate.bootstrap.cli;

import dev.exdate.bootstrap.service.Background;
import dev.exdate.bootstrap.service.Jobs;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.bootstrap.service.Metrics;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What {@code serve} and {@code demo --serve} share. */
final class Serving {
    private Serving() {}

    /** The port to listen on, once it is seen to be free; for 0, any that is. */
    static int freePort(Settings settings, @Nullable Integer given) {
        int port = given != null ? given : settings.port();
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getAllByName(host(settings))[0])) {
            return probe.getLocalPort();
        } catch (IOException | IllegalArgumentException taken) {
            throw Refusal.conflict(
                    "PORT_NOT_FREE",
                    "Exdate cannot listen on " + host(settings) + ":" + port + " (" + taken.getMessage()
                            + "). Give another port with --port.");
        }
    }

    /** Starts everything that runs by itself, and returns the address. */
    static String start(Settings settings, int port) {
        Launch.bean(Background.class).startAll(settings);
        Launch.bean(Metrics.class).register();
        Launch.bean(Jobs.class).open();
        String address = "http://" + host(settings) + ":" + port;
        Logger.getLogger(Serving.class).infof("Exdate is listening on %s", address);
        return address;
    }

    private static String host(Settings settings) {
        return settings.text("EXDATE_HOST").orElse("127.0.0.1");
    }
}
