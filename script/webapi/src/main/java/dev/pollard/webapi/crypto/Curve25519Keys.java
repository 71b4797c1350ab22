package dev.pollard.webapi.crypto;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.interfaces.EdECPrivateKey;
import java.security.interfaces.XECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** The keys of Ed25519 and X25519. Each is 32 bytes, which its encodings put after a fixed head. */
final class Curve25519Keys implements KeyFamily {
  private static final int SIZE = 32;

  /**
   * Makes a generator "draw" a known private key, which is the JDK's only way to its public one.
   */
  @SuppressWarnings("serial") // It is never serialized.
  private static final class KnownBytes extends SecureRandom {
    private final byte[] known;

    KnownBytes(byte[] known) {
      this.known = known;
    }

    @Override
    public void nextBytes(byte[] bytes) {
      System.arraycopy(known, 0, bytes, 0, bytes.length);
    }
  }

  @Override
  public Generator generator(Parameters parameters) {
    KeyAlgorithm kind = kindToImport(parameters);
    return () -> KeyFamily.pair(kind, generate(kind, new SecureRandom()));
  }

  @Override
  public KeyAlgorithm kindToImport(Parameters parameters) {
    return new KeyAlgorithm(parameters.algorithm());
  }

  @Override
  public KeyMaterial fromBytes(KeyAlgorithm kind, KeyFormat format, byte[] bytes)
      throws GeneralSecurityException {
    if (format != KeyFormat.RAW) {
      return KeyFamily.decode(
          KeyFactory.getInstance(kind.algorithm().toString()), kind, format, bytes);
    } else if (bytes.length != SIZE) {
      throw CryptoErrors.badKeyData("the key has " + bytes.length + " bytes, not " + SIZE);
    }
    byte[] head = HexFormat.of().parseHex("302a3005" + identifierOf(kind) + "032100");
    return fromBytes(kind, KeyFormat.SPKI, Bits.concat(head, bytes));
  }

  @Override
  public KeyMaterial fromJwk(KeyAlgorithm kind, JsonWebKey jwk) throws GeneralSecurityException {
    Jwk.expect("kty", jwk.getKty(), "OKP");
    Jwk.expect("crv", jwk.getCrv(), kind.algorithm().toString());
    if (kind.algorithm() == Algorithm.ED25519 && !"EdDSA".equals(jwk.getAlg())) {
      Jwk.allow("alg", jwk.getAlg(), "Ed25519");
    }
    byte[] publicBytes = Jwk.decode("x", jwk.getX(), SIZE);
    if (jwk.getD() == null) {
      return fromBytes(kind, KeyFormat.RAW, publicBytes);
    }
    KeyPair pair = generate(kind, new KnownBytes(Jwk.decode("d", jwk.getD(), SIZE)));
    if (!Arrays.equals(bytesOf(pair.getPublic()), publicBytes)) {
      throw CryptoErrors.badKeyData("the key's \"d\" does not belong to its \"x\"");
    }
    return new KeyMaterial(kind, pair.getPrivate());
  }

  @Override
  public byte[] toBytes(KeyMaterial material, KeyFormat format) {
    KeyFamily.checkHalf(material, format);
    return switch (format) {
      case RAW -> bytesOf(material.publicKey());
      case SPKI -> material.key().getEncoded();
      default ->
          Bits.concat(
              HexFormat.of()
                  .parseHex("302e0201003005" + identifierOf(material.kind()) + "04220420"),
              bytesOf(material.privateKey()));
    };
  }

  @Override
  public Map<String, String> toJwk(KeyMaterial material) throws GeneralSecurityException {
    String name = material.algorithm().toString();
    Map<String, String> jwk = new HashMap<>(Map.of("kty", "OKP", "crv", name));
    if (material.algorithm() == Algorithm.ED25519) {
      jwk.put("alg", name);
    }
    if (material.key() instanceof PrivateKey key) {
      jwk.put("d", Jwk.encode(bytesOf(key)));
      jwk.put(
          "x",
          Jwk.encode(bytesOf(generate(material.kind(), new KnownBytes(bytesOf(key))).getPublic())));
    } else {
      jwk.put("x", Jwk.encode(bytesOf(material.publicKey())));
    }
    return jwk;
  }

  private static KeyPair generate(KeyAlgorithm kind, SecureRandom random)
      throws GeneralSecurityException {
    String name = kind.algorithm().toString();
    KeyPairGenerator generator = KeyPairGenerator.getInstance(name);
    generator.initialize(new NamedParameterSpec(name), random);
    return generator.generateKeyPair();
  }

  private static byte[] bytesOf(PublicKey key) {
    byte[] spki = key.getEncoded();
    return Arrays.copyOfRange(spki, spki.length - SIZE, spki.length);
  }

  private static byte[] bytesOf(PrivateKey key) {
    return (key instanceof EdECPrivateKey signing
            ? signing.getBytes()
            : ((XECPrivateKey) key).getScalar())
        .orElseThrow();
  }

  /** The algorithm's object identifier in DER, as hex digits. */
  private static String identifierOf(KeyAlgorithm kind) {
    return kind.algorithm() == Algorithm.ED25519 ? "06032b6570" : "06032b656e";
  }
}
