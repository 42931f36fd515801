package org.talkaround.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;

/** Builds the configuration of one JVM's actor system. System properties override it. */
public final class PekkoSettings {
    public static final String SYSTEM_NAME = "talkaround";
    public static final String WORKER_ROLE = "worker";
    public static final String RUN_ROLE = "run";

    private PekkoSettings() {}

    /** A one-member cluster on loopback that both conducts runs and hosts their partitions. */
    public static Config embedded(int threads) {
        return resolve(withThreads(threads));
    }

    private static Config withThreads(int threads) {
        String pool = "pekko.actor.default-dispatcher.fork-join-executor.";
        return ConfigFactory.parseMap(Map.of(pool + "parallelism-min", threads, pool + "parallelism-max", threads));
    }

    private static Config resolve(Config own) {
        ClassLoader loader = PekkoSettings.class.getClassLoader();
        return ConfigFactory.load(
                loader, own.withFallback(ConfigFactory.parseResources(loader, "talkaround/pekko.conf")));
    }
}
