package io.weilan.link.mqtt;

import io.weilan.core.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * The trusted certificates and the client's own. Files are read at once, so a wrong one is refused before flight. The
 * broker's host name is always checked against its certificate. Immutable; no password is kept.
 */
public final class TlsSettings {
    private static final String[] PROTOCOLS = {"TLSv1.3", "TLSv1.2"};

    private final TrustManager @Nullable [] trust;
    private final KeyManager @Nullable [] identity;
    private volatile @Nullable SSLContext context;

    private TlsSettings(TrustManager @Nullable [] trust, KeyManager @Nullable [] identity) {
        this.trust = trust;
        this.identity = identity;
    }

    /** Trusts the JVM's authorities and presents no client certificate. */
    public static TlsSettings defaults() {
        return new TlsSettings(null, null);
    }

    /** Trusts only the certificates in a PEM, DER, PKCS #12 or JKS file. The first two need no password. */
    public TlsSettings withTrustStore(Path file, char @Nullable [] password) throws IOException {
        return new TlsSettings(KeyFiles.trust(file, password), identity);
    }

    /** Presents the certificate in a PKCS #12 or JKS file, or in a PEM file that also holds its PKCS #8 key. */
    public TlsSettings withKeyStore(Path file, char @Nullable [] password) throws IOException {
        return new TlsSettings(trust, KeyFiles.identity(file, password));
    }

    /** A context for other TLS clients. They must switch on host name verification themselves. */
    public SSLContext context() {
        SSLContext made = context;
        if (made == null) {
            try {
                made = SSLContext.getInstance("TLS");
                made.init(identity, trust, null);
            } catch (GeneralSecurityException problem) {
                throw new BadInputException("TLS cannot be set up: " + problem.getMessage(), problem);
            }
            context = made;
        }
        return made;
    }

    SSLEngine newEngine(BrokerAddress broker) {
        SSLEngine engine = context().createSSLEngine(broker.host(), broker.port());
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        parameters.setProtocols(PROTOCOLS);
        engine.setSSLParameters(parameters);
        return engine;
    }
}
