package org.talkaround.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.talkaround.config.Endpoint;

/** The worker JVMs of {@code --nodes N}: children of this one, which never outlive it. */
final class LocalWorkers implements AutoCloseable {
    private static final int MEMORY_PERCENT = 70;

    private final List<Process> children = new CopyOnWriteArrayList<>();

    /** If the run serves HTTP, so does each child: on the same host, at a free port. */
    void start(int count, int threads, String runAddress, @Nullable Endpoint runHttp) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A debugger's or an agent's port can be had by one JVM only.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.contains("agent"))
                .forEach(command::add);
        command.add("-XX:MaxRAMPercentage=" + Math.max(1, MEMORY_PERCENT / count));
        command.addAll(List.of(
                "-cp", System.getProperty("java.class.path"), Main.class.getName(), "node", NodeCommand.CHILD_FLAG));
        command.addAll(List.of(
                "--bind",
                Endpoint.ANY_LOOPBACK_PORT.toString(),
                "--join",
                runAddress,
                "--threads",
                String.valueOf(threads)));
        if (runHttp != null) {
            command.addAll(List.of("--http", new Endpoint(runHttp.host(), 0).toString()));
        }
        for (int child = 0; child < count; child++) {
            children.add(new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
        }
    }

    /** For a child. Its standard input is a pipe from the parent, which the system closes however the parent ends. */
    static void endWithParent() {
        Thread watch = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException broken) {
                        // A broken pipe says the same as a closed one.
                    }
                    Runtime.getRuntime().halt(0);
                },
                "parent-watch");
        watch.setDaemon(true);
        watch.start();
    }

    @Override
    public void close() {
        children.forEach(Process::destroyForcibly);
        children.forEach(child -> child.onExit().join());
    }
}
