package io.weilan.link.mqtt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import io.weilan.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.UnrecoverableKeyException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Reads trust stores and key stores, telling their formats apart by content. */
final class KeyFiles {
    private static final int MAX_FILE_BYTES = 4 << 20;
    private static final char[] NO_PASSWORD = {};
    private static final String PEM_BEGIN = "-----BEGIN ";
    private static final Map<String, String> SIGNATURES =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

    private KeyFiles() {}

    static TrustManager[] trust(Path file, char @Nullable [] password) throws IOException {
        byte[] content = read(file);
        try {
            KeyStore store = emptyStore();
            List<Certificate> certificates = trustedIn(content, password);
            if (certificates.isEmpty()) {
                throw new GeneralSecurityException("it holds no certificate, or needs its password");
            }
            for (Certificate certificate : certificates) {
                store.setCertificateEntry("trusted-" + store.size(), certificate);
            }
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init(store);
            return factory.getTrustManagers();
        } catch (GeneralSecurityException | IOException | IllegalArgumentException problem) {
            throw refusal("trust store", file, problem);
        }
    }

    static KeyManager[] identity(Path file, char @Nullable [] password) throws IOException {
        byte[] content = read(file);
        char[] secret = password == null ? NO_PASSWORD : password;
        try {
            KeyStore store = isPem(content) ? pemIdentity(content, secret) : load(content, secret);
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) {
                hasKey |= store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class);
            }
            if (!hasKey) {
                throw new GeneralSecurityException("it holds no private key");
            }
            KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            factory.init(store, secret);
            return factory.getKeyManagers();
        } catch (GeneralSecurityException | IOException | IllegalArgumentException problem) {
            throw refusal("key store", file, problem);
        }
    }

    private static List<Certificate> trustedIn(byte[] content, char @Nullable [] password)
            throws GeneralSecurityException, IOException {
        if (isPem(content)) {
            return pemCertificates(content);
        }
        try {
            return List.of(certificate(content));
        } catch (GeneralSecurityException notDer) {
            KeyStore store = load(content, password);
            List<Certificate> certificates = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                Certificate certificate = store.getCertificate(alias);
                if (certificate != null) {
                    certificates.add(certificate);
                }
            }
            return certificates;
        }
    }

    private static KeyStore pemIdentity(byte[] content, char[] password) throws GeneralSecurityException, IOException {
        List<Certificate> chain = pemCertificates(content);
        List<byte[]> keys = pemBlocks(content, "PRIVATE KEY");
        if (chain.isEmpty() || keys.size() != 1) {
            throw new GeneralSecurityException("a PEM file must hold the certificate and one unencrypted PKCS #8 key"
                    + " (BEGIN PRIVATE KEY); 'openssl pkcs8 -topk8 -nocrypt' converts other keys");
        }
        PrivateKey key = KeyFactory.getInstance(chain.get(0).getPublicKey().getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(keys.get(0)));
        requirePair(key, chain.get(0).getPublicKey());
        KeyStore store = emptyStore();
        store.setKeyEntry("client", key, password, chain.toArray(Certificate[]::new));
        return store;
    }

    /** Checks that the key belongs to the certificate. A mismatch would otherwise show only as a closed connection. */
    private static void requirePair(PrivateKey key, PublicKey certified) throws GeneralSecurityException {
        String algorithm = SIGNATURES.get(key.getAlgorithm());
        if (algorithm == null) {
            return;
        }
        Signature signature = Signature.getInstance(algorithm);
        signature.initSign(key);
        signature.update(certified.getEncoded());
        byte[] signed = signature.sign();
        signature.initVerify(certified);
        signature.update(certified.getEncoded());
        if (!signature.verify(signed)) {
            throw new GeneralSecurityException("the key does not belong to the first certificate");
        }
    }

    private static List<Certificate> pemCertificates(byte[] content) throws GeneralSecurityException {
        List<Certificate> certificates = new ArrayList<>();
        for (byte[] der : pemBlocks(content, "CERTIFICATE")) {
            certificates.add(certificate(der));
        }
        return certificates;
    }

    private static List<byte[]> pemBlocks(byte[] content, String label) throws GeneralSecurityException {
        Matcher block = Pattern.compile(PEM_BEGIN + label + "-----([^-]*)(-----END " + label + "-----)?")
                .matcher(text(content));
        List<byte[]> blocks = new ArrayList<>();
        while (block.find()) {
            if (block.group(2) == null) {
                throw new GeneralSecurityException("a " + label + " block is cut short");
            }
            blocks.add(Base64.getMimeDecoder().decode(block.group(1)));
        }
        return blocks;
    }

    private static Certificate certificate(byte[] der) throws GeneralSecurityException {
        return CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
    }

    /** The JDK's PKCS #12 store also reads JKS. */
    private static KeyStore load(byte[] content, char @Nullable [] password) throws GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        try {
            store.load(new ByteArrayInputStream(content), password);
        } catch (IOException problem) {
            throw new GeneralSecurityException(
                    problem.getCause() instanceof UnrecoverableKeyException
                            ? "the password is wrong"
                            : "it is damaged, or not a PEM, PKCS #12 or JKS file",
                    problem);
        }
        return store;
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }

    private static boolean isPem(byte[] content) {
        return text(content).contains(PEM_BEGIN);
    }

    /** PEM is ASCII, but PowerShell saves it as UTF-16, with a byte-order mark. */
    private static String text(byte[] content) {
        String raw = new String(content, ISO_8859_1);
        return raw.startsWith("\u00FF\u00FE") || raw.startsWith("\u00FE\u00FF") ? new String(content, UTF_16) : raw;
    }

    private static byte[] read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file of keys or certificates");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MAX_FILE_BYTES + 1);
            if (content.length > MAX_FILE_BYTES) {
                throw new BadInputException(file + " is too large for a file of keys or certificates");
            }
            return content;
        }
    }

    private static BadInputException refusal(String what, Path file, Exception problem) {
        return new BadInputException(what + " " + file + ": " + problem.getMessage(), problem);
    }
}
