package org.talkaround.cli.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talkaround.actors.cluster.HttpMember;
import org.talkaround.config.Endpoint;

class MetricsRoutesTest {
    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:2551, 127.0.0.2:9464, 127.0.0.9, 127.0.0.2:9464",
        "127.0.0.1:2551, 0.0.0.0:9464, 127.0.0.9, 127.0.0.9:9464",
        "127.0.0.1:2551, [::]:9464, ::1, [::1]:9464",
        "192.0.2.7:2551, 0.0.0.0:9464, 127.0.0.9, 192.0.2.7:9464"
    })
    void aMemberIsListedUnderAnAddressThatCanBeReached(String member, String http, String askedAt, String target) {
        assertThat(MetricsRoutes.targetOf(new HttpMember(Endpoint.parse(member), Endpoint.parse(http), false), askedAt))
                .hasToString(target);
    }
}
