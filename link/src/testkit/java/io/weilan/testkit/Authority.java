package io.weilan.testkit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.ExtensionsGenerator;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;

/** A certificate authority made for one test, so that no key is kept in the repository. */
public final class Authority {
    /** A key and its certificate. */
    public record Identity(KeyPair keys, Certificate certificate) {
        public String certificatePem() throws GeneralSecurityException {
            return pem("CERTIFICATE", certificate.getEncoded());
        }

        public String keyPem() {
            return pem("PRIVATE KEY", keys.getPrivate().getEncoded());
        }

        /** Writes the certificate and the key as one PEM file. */
        public Path write(Path file) throws IOException, GeneralSecurityException {
            return Files.writeString(file, certificatePem() + keyPem());
        }

        public Path writeStore(Path file, String type, char[] password, boolean withKey)
                throws IOException, GeneralSecurityException {
            KeyStore store = KeyStore.getInstance(type);
            store.load(null, null);
            if (withKey) {
                store.setKeyEntry("it", keys.getPrivate(), password, new Certificate[] {certificate});
            } else {
                store.setCertificateEntry("it", certificate);
            }
            try (OutputStream out = Files.newOutputStream(file)) {
                store.store(out, password);
            }
            return file;
        }
    }

    private static final Duration DAY = Duration.ofDays(1);

    public final Identity root;
    private final X500Name name;
    private final KeyPair keys = newKeys();
    private long serial;

    public Authority(String name) throws IOException, GeneralSecurityException {
        this.name = new X500Name("CN=" + name);
        ExtensionsGenerator extensions = new ExtensionsGenerator();
        extensions.addExtension(Extension.basicConstraints, true, new BasicConstraints(true));
        this.root = sign(this.name, keys, extensions, Instant.now().plus(DAY));
    }

    /** For a host name, or an IP address. */
    public Identity issue(String host) throws IOException, GeneralSecurityException {
        return issue(host, Instant.now().plus(DAY));
    }

    public Identity issue(String host, Instant until) throws IOException, GeneralSecurityException {
        int kind = Character.isDigit(host.charAt(0)) ? GeneralName.iPAddress : GeneralName.dNSName;
        ExtensionsGenerator extensions = new ExtensionsGenerator();
        extensions.addExtension(Extension.subjectAlternativeName, false, new GeneralNames(new GeneralName(kind, host)));
        return sign(new X500Name("CN=" + host), newKeys(), extensions, until);
    }

    private Identity sign(X500Name subject, KeyPair subjectKeys, ExtensionsGenerator extensions, Instant until)
            throws IOException, GeneralSecurityException {
        AlgorithmIdentifier algorithm = new AlgorithmIdentifier(X9ObjectIdentifiers.ecdsa_with_SHA256);
        V3TBSCertificateGenerator fields = new V3TBSCertificateGenerator();
        fields.setSerialNumber(new ASN1Integer(BigInteger.valueOf(++serial)));
        fields.setSignature(algorithm);
        fields.setIssuer(name);
        fields.setSubject(subject);
        fields.setStartDate(new Time(Date.from(until.minus(DAY).minus(DAY))));
        fields.setEndDate(new Time(Date.from(until)));
        fields.setSubjectPublicKeyInfo(
                SubjectPublicKeyInfo.getInstance(subjectKeys.getPublic().getEncoded()));
        fields.setExtensions(extensions.generate());
        TBSCertificate unsigned = fields.generateTBSCertificate();

        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(keys.getPrivate());
        signer.update(unsigned.getEncoded());
        byte[] der = new DERSequence(new ASN1Encodable[] {unsigned, algorithm, new DERBitString(signer.sign())})
                .getEncoded();
        return new Identity(
                subjectKeys,
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der)));
    }

    private static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        return generator.generateKeyPair();
    }

    private static String pem(String label, byte[] der) {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
        return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }
}
