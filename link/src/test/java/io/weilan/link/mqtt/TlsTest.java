package io.weilan.link.mqtt;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weilan.core.BadInputException;
import io.weilan.standin.FaultyProxy;
import io.weilan.testkit.Authority;
import io.weilan.testkit.Authority.Identity;
import io.weilan.testkit.Mosquitto;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
    private static final String HERE = "127.0.0.1";

    @TempDir
    Path folder;

    private final char[] password = "s3cret".toCharArray();
    private Authority authority;
    private Path rootFile;
    private TlsSettings trusting;

    @BeforeEach
    void makeAuthority() throws IOException, GeneralSecurityException {
        authority = new Authority("root");
        rootFile = Files.writeString(folder.resolve("root.pem"), authority.root.certificatePem());
        trusting = TlsSettings.defaults().withTrustStore(rootFile, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
    void carriesMessagesOfAnySizeThroughSplitRecordsAndNewKeys(String protocol) throws Exception {
        SSLServerSocket entrance = entrance(authority.issue(HERE));
        entrance.setEnabledProtocols(new String[] {protocol});
        try (NettyBroker broker = new NettyBroker(entrance);
                FaultyProxy proxy = FaultyProxy.inFrontOf(broker.uri());
                Rig rig =
                        new Rig(Rig.withReceiveBuffer(Rig.settings(proxy.uri()).tls(trusting), 2048))) {
            broker.echoing = true;
            proxy.split();
            rig.connect();
            assertEchoes(rig, 300);
            proxy.restore();
            assertEchoes(rig, 100_000);
            ((SSLSocket) broker.socket).startHandshake();
            for (int length : new int[] {0, 16_384, 1, 120_000}) {
                assertEchoes(rig, length);
            }
            assertThat(rig.ends).isEmpty();
            proxy.halfClose();
            assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.CONNECTION_LOST);
        }
    }

    @Test
    void tellsNothingToABrokerThatCannotProveItself() throws Exception {
        assertDistrusts(authority.issue("other.example"), trusting, "subject alternative name");
        assertDistrusts(new Authority("stranger").issue(HERE), trusting, "certification path");
        assertDistrusts(authority.issue(HERE, Instant.now().minusSeconds(60)), trusting, "validity");
        // A bare system's own trust store is empty.
        assertDistrusts(authority.issue(HERE), TlsSettings.defaults(), "certification path|trustAnchors");
    }

    @Test
    void checksTheNameThatWasAskedForNotTheAddressItLedTo() throws Exception {
        try (NettyBroker broker = new NettyBroker(entrance(authority.issue("broker.example")))) {
            ConnectAttempt.Resolver loopback = host -> new InetAddress[] {InetAddress.getLoopbackAddress()};
            int port = broker.uri().getPort();
            try (Rig rig = new Rig(
                    Rig.settings(URI.create("ssl://broker.example:" + port)).tls(trusting), loopback)) {
                rig.connect();
            }
            try (Rig rig = new Rig(
                    Rig.settings(URI.create("ssl://other.example:" + port)).tls(trusting), loopback)) {
                assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.TLS_FAILED);
            }
        }
    }

    @Test
    void readsTrustAndClientCertificatesInEachFormat() throws Exception {
        Identity aircraft = authority.issue("aircraft");
        Path der = Files.write(
                folder.resolve("root.der"), authority.root.certificate().getEncoded());
        Path pem = Files.writeString(
                folder.resolve("aircraft.pem"),
                "\uFEFF" + (aircraft.keyPem() + aircraft.certificatePem()).replace("\n", "\r\n"),
                UTF_16LE);
        SSLServerSocket entrance = entrance(authority.issue(HERE));
        entrance.setNeedClientAuth(true);
        try (NettyBroker broker = new NettyBroker(entrance)) {
            for (TlsSettings tls : List.of(
                    TlsSettings.defaults().withTrustStore(der, null).withKeyStore(pem, null),
                    inStores(aircraft, "PKCS12"),
                    inStores(aircraft, "JKS"))) {
                try (Rig rig = new Rig(Rig.settings(broker.uri()).tls(tls))) {
                    rig.connect();
                    assertThat(((SSLSocket) broker.socket).getSession().getPeerCertificates())
                            .containsExactly(aircraft.certificate());
                }
            }
        }
    }

    @Test
    void refusesABadKeyFileByNameAndCauseWithoutItsSecrets() throws Exception {
        Identity aircraft = authority.issue("aircraft");
        Path store = aircraft.writeStore(folder.resolve("aircraft.p12"), "PKCS12", password, true);
        assertThatThrownBy(() -> trusting.withKeyStore(store, "s3cret?".toCharArray()))
                .isInstanceOf(BadInputException.class)
                .hasMessage("key store " + store + ": the password is wrong");
        assertRefusedAsKeyStore(aircraft.certificatePem(), "one unencrypted PKCS #8 key");
        assertRefusedAsKeyStore(aircraft.certificatePem() + aircraft.keyPem().substring(0, 60), "cut short");
        assertRefusedAsKeyStore(aircraft.certificatePem() + authority.root.keyPem(), "does not belong to");
        assertRefusedAsKeyStore("", "damaged");
        Path keyOnly = Files.writeString(folder.resolve("key.pem"), aircraft.keyPem());
        assertThatThrownBy(() -> trusting.withTrustStore(keyOnly, null)).hasMessageContaining("no certificate");
        assertThatThrownBy(() -> trusting.withTrustStore(folder, null)).hasMessageContaining("is a folder");
    }

    @Test
    @Tag("mosquitto")
    void mosquittoAdmitsOnlyTheRightCertificate() throws Exception {
        Path brokerFile = authority.issue(HERE).write(folder.resolve("broker.pem"));
        TlsSettings known =
                trusting.withKeyStore(authority.issue("aircraft").write(folder.resolve("aircraft.pem")), null);
        try (Mosquitto broker = Mosquitto.start(
                folder,
                "cafile " + rootFile,
                "certfile " + brokerFile,
                "keyfile " + brokerFile,
                "require_certificate true")) {
            try (Rig rig = new Rig(Rig.settings(broker.uri())
                    .subscribe(Rig.UP.toString(), Qos.AT_LEAST_ONCE)
                    .tls(known))) {
                rig.connect();
                assertEchoes(rig, 100_000);
            }
            try (Rig rig = new Rig(Rig.settings(broker.uri()).tls(trusting))) {
                // TLS 1.3 refuses after the handshake, and the reset may overtake the alert.
                assertThat(rig.awaitEnd()).isIn(DisconnectReason.TLS_FAILED, DisconnectReason.CONNECTION_LOST);
                assertThat(rig.client.count(MqttCounter.CONNECTS)).isZero();
            }
        }
    }

    private TlsSettings inStores(Identity aircraft, String type) throws IOException, GeneralSecurityException {
        return TlsSettings.defaults()
                .withTrustStore(authority.root.writeStore(folder.resolve("trust"), type, password, false), password)
                .withKeyStore(aircraft.writeStore(folder.resolve("key"), type, password, true), password);
    }

    private void assertRefusedAsKeyStore(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.pem"), content);
        assertThatThrownBy(() -> trusting.withKeyStore(file, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    private void assertDistrusts(Identity identity, TlsSettings tls, String cause) throws Exception {
        try (NettyBroker broker = new NettyBroker(entrance(identity));
                Rig rig = new Rig(Rig.settings(broker.uri()).tls(tls).credentials("pilot", password))) {
            assertThat(rig.awaitEnd()).isEqualTo(DisconnectReason.TLS_FAILED);
            assertThat(rig.client.lastProblem()).containsPattern("(?i)" + cause);
            assertThat(broker.received).isEmpty();
        }
    }

    private SSLServerSocket entrance(Identity identity) throws IOException, GeneralSecurityException {
        return (SSLServerSocket) trusting.withKeyStore(identity.write(folder.resolve("broker.pem")), null)
                .context()
                .getServerSocketFactory()
                .createServerSocket(0, 0, InetAddress.getLoopbackAddress());
    }

    private static void assertEchoes(Rig rig, int length) {
        rig.publish(Payloads.of(length), length);
        rig.stepUntil("the echo is back", () -> !rig.messages.isEmpty() || !rig.ends.isEmpty());
        assertThat(rig.ends).as(rig.client.lastProblem()).isEmpty();
        assertThat(rig.messages.remove(0).payload()).isEqualTo(Payloads.of(length));
    }
}
