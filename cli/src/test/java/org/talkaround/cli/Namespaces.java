package org.talkaround.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Two network namespaces that a test makes for itself, joined by one link that can silently drop everything. */
final class Namespaces implements AutoCloseable {
    static final String NEAR = "10.203.0.1";
    static final String FAR = "10.203.0.2";

    private final String near = "talkaround-near-" + ProcessHandle.current().pid();
    private final String far = "talkaround-far-" + ProcessHandle.current().pid();

    Namespaces() throws IOException, InterruptedException {
        Shell.need("ip");
        Shell.need("nft");
        Shell.needThat(Shell.run("id", "-u").strip().equals("0"), "network namespaces need root");
        Shell.run("ip", "netns", "add", near);
        Shell.run("ip", "netns", "add", far);
        Shell.run("ip", "link", "add", "wire", "netns", near, "type", "veth", "peer", "name", "wire", "netns", far);
        for (Map.Entry<String, String> host : Map.of(near, NEAR, far, FAR).entrySet()) {
            Shell.run("ip", "-n", host.getKey(), "address", "add", host.getValue() + "/24", "dev", "wire");
            Shell.run("ip", "-n", host.getKey(), "link", "set", "wire", "up");
            Shell.run("ip", "-n", host.getKey(), "link", "set", "lo", "up");
        }
    }

    List<String> near() {
        return List.of("ip", "netns", "exec", near);
    }

    List<String> far() {
        return List.of("ip", "netns", "exec", far);
    }

    void cut() throws IOException, InterruptedException {
        for (String side : List.of(near, far)) {
            Shell.run(
                    "ip",
                    "netns",
                    "exec",
                    side,
                    "nft",
                    "add table inet cut; add chain inet cut input { type filter hook input priority 0; }; add rule inet cut input iifname wire drop");
        }
    }

    void heal() throws IOException, InterruptedException {
        for (String side : List.of(near, far)) {
            Shell.run("ip", "netns", "exec", side, "nft", "delete table inet cut");
        }
    }

    @Override
    public void close() throws IOException {
        for (String side : List.of(near, far)) {
            new ProcessBuilder("ip", "netns", "delete", side).start().onExit().join();
        }
    }
}
