package dev.pollard.webapi.crypto;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.interfaces.RSAKey;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAKeyGenParameterSpec;
import java.security.spec.RSAPrivateCrtKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of the three algorithms that use RSA. */
final class RsaKeys implements KeyFamily {
  /**
   * Finding large primes can take minutes. The search draws random bytes for each candidate, which
   * is the only chance to stop it.
   */
  @SuppressWarnings("serial") // It is never serialized.
  private static final class LimitedRandom extends SecureRandom {
    private final Parameters parameters;

    LimitedRandom(Parameters parameters) {
      this.parameters = parameters;
    }

    @Override
    public void nextBytes(byte[] bytes) {
      parameters.checkLimits();
      super.nextBytes(bytes);
    }
  }

  static BigInteger publicExponent(RSAKey key) {
    return key instanceof RSAPublicKey half
        ? half.getPublicExponent()
        : ((RSAPrivateCrtKey) key).getPublicExponent();
  }

  @Override
  public Generator generator(Parameters parameters) {
    RsaKeyGenParams given = parameters.as(RsaKeyGenParams.class);
    KeyAlgorithm kind = kindToImport(parameters);
    return () -> {
      BigInteger exponent = new BigInteger(1, given.getPublicExponent());
      if (!exponent.testBit(0) || exponent.bitLength() < 2 || exponent.bitLength() > 32) {
        throw CryptoErrors.failed("the public exponent must be odd, above 1 and within 32 bits");
      }
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(
          new RSAKeyGenParameterSpec(given.getModulusLength(), exponent),
          new LimitedRandom(parameters));
      return KeyFamily.pair(kind, generator.generateKeyPair());
    };
  }

  @Override
  public KeyAlgorithm kindToImport(Parameters parameters) {
    return new KeyAlgorithm(parameters.algorithm(), parameters.hash(), null, 0);
  }

  @Override
  public KeyMaterial fromBytes(KeyAlgorithm kind, KeyFormat format, byte[] bytes)
      throws GeneralSecurityException {
    return checked(KeyFamily.decode(KeyFactory.getInstance("RSA"), kind, format, bytes));
  }

  @Override
  public KeyMaterial fromJwk(KeyAlgorithm kind, JsonWebKey jwk) throws GeneralSecurityException {
    Jwk.expect("kty", jwk.getKty(), "RSA");
    Jwk.allow("alg", jwk.getAlg(), jwkName(kind));
    KeyFactory factory = KeyFactory.getInstance("RSA");
    BigInteger modulus = number("n", jwk.getN());
    BigInteger exponent = number("e", jwk.getE());
    if (jwk.getD() == null) {
      return new KeyMaterial(kind, factory.generatePublic(new RSAPublicKeySpec(modulus, exponent)));
    }
    RSAPrivateCrtKeySpec spec =
        new RSAPrivateCrtKeySpec(
            modulus,
            exponent,
            number("d", jwk.getD()),
            number("p", jwk.getP()),
            number("q", jwk.getQ()),
            number("dp", jwk.getDp()),
            number("dq", jwk.getDq()),
            number("qi", jwk.getQi()));
    return checked(new KeyMaterial(kind, factory.generatePrivate(spec)));
  }

  @Override
  public byte[] toBytes(KeyMaterial material, KeyFormat format) {
    if (format == KeyFormat.RAW) {
      throw CryptoErrors.noSuchFormat(material.algorithm(), format);
    }
    KeyFamily.checkHalf(material, format);
    return material.key().getEncoded();
  }

  @Override
  public Map<String, String> toJwk(KeyMaterial material) {
    RSAKey key = (RSAKey) material.key();
    Map<String, String> jwk = new HashMap<>(Map.of("kty", "RSA", "alg", jwkName(material.kind())));
    BiConsumer<String, BigInteger> add =
        (name, value) -> jwk.put(name, Jwk.encode(Bits.unsigned(value)));
    add.accept("n", key.getModulus());
    add.accept("e", publicExponent(key));
    if (key instanceof RSAPrivateCrtKey secret) {
      add.accept("d", secret.getPrivateExponent());
      add.accept("p", secret.getPrimeP());
      add.accept("q", secret.getPrimeQ());
      add.accept("dp", secret.getPrimeExponentP());
      add.accept("dq", secret.getPrimeExponentQ());
      add.accept("qi", secret.getCrtCoefficient());
    }
    return jwk;
  }

  /** The JDK takes any numbers for a private key, and huge ones would take hours to use. */
  private static KeyMaterial checked(KeyMaterial material) {
    if (material.type() == KeyType.PRIVATE
        && !(material.key() instanceof RSAPrivateCrtKey key && isConsistent(key))) {
      throw CryptoErrors.badKeyData("the numbers of the private key do not belong together");
    }
    return material;
  }

  private static boolean isConsistent(RSAPrivateCrtKey key) {
    BigInteger modulus = key.getModulus();
    BigInteger p = key.getPrimeP();
    BigInteger q = key.getPrimeQ();
    BigInteger d = key.getPrivateExponent();
    return Stream.of(p, q, d, key.getCrtCoefficient())
            .allMatch(n -> n.signum() > 0 && n.compareTo(modulus) < 0)
        && p.multiply(q).equals(modulus)
        && d.mod(p.subtract(BigInteger.ONE)).equals(key.getPrimeExponentP())
        && d.mod(q.subtract(BigInteger.ONE)).equals(key.getPrimeExponentQ())
        && key.getCrtCoefficient().multiply(q).mod(p).equals(BigInteger.ONE);
  }

  private static BigInteger number(String member, @Nullable String value) {
    return new BigInteger(1, Jwk.decode(member, value));
  }

  private static String jwkName(KeyAlgorithm kind) {
    int hash = kind.requireHash().number;
    return switch (kind.algorithm()) {
      case RSA_PKCS1 -> "RS" + hash;
      case RSA_PSS -> "PS" + hash;
      default -> hash == 1 ? "RSA-OAEP" : "RSA-OAEP-" + hash;
    };
  }
}
