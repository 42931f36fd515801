package org.talkaround.config;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talkaround.core.api.InputException;

/** A host and a port, as users write them: {@code 10.0.0.1:2551}, {@code node-a:2551} or {@code [::1]:2551}. */
public record Endpoint(String host, int port) {
    public static final Endpoint ANY_LOOPBACK_PORT = new Endpoint("127.0.0.1", 0);

    private static final Pattern FORM = Pattern.compile("(\\[[0-9a-fA-F:.]+]|[\\w.-]+):(\\d{1,5})");
    private static final int LAST_PORT = 65_535;

    public static Endpoint parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
            throw new InputException(
                    "'" + text + "' is not HOST:PORT with a port up to " + LAST_PORT + ", such as 127.0.0.1:2551");
        }
        return new Endpoint(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    static Endpoint of(InetAddress address, int port) {
        return new Endpoint(
                address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress(),
                port);
    }

    /** Empty while the name is not known. */
    public Optional<InetAddress> lookUp() {
        try {
            return Stream.of(InetAddress.getAllByName(host)).findFirst();
        } catch (UnknownHostException unknown) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
