package dev.pollard.webapi.crypto;

import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** The keys that are plain bytes: those of AES, HMAC, HKDF and PBKDF2. */
final class SecretKeys implements KeyFamily {
  /** Far more than any hash function can make use of. */
  private static final int MAX_HMAC_BITS = 1 << 23;

  private static final Set<Integer> AES_BITS = Set.of(128, 192, 256);

  /** Unlike the JDK's own class, this may be empty, as a password may. */
  @SuppressWarnings({"ArrayRecordComponent", "serial"}) // It is never compared or serialized.
  private record Bytes(byte[] bytes) implements SecretKey {
    @Override
    public String getAlgorithm() {
      return "Generic";
    }

    @Override
    public String getFormat() {
      return "RAW";
    }

    @Override
    public byte[] getEncoded() {
      return bytes.clone();
    }
  }

  /**
   * Reads how many bits a key that is generated or derived needs, and checks the number when it is
   * asked for. It is null for a key that takes whatever it is given.
   */
  static Supplier<@Nullable Integer> lengthOf(Parameters parameters) {
    switch (parameters.algorithm()) {
      case AES_CBC, AES_CTR, AES_GCM, AES_KW -> {
        int bits = parameters.as(AesKeyParams.class).getLength();
        return () -> checked(bits, AES_BITS.contains(bits), "128, 192 or 256");
      }
      case HMAC -> {
        int bits =
            Objects.requireNonNullElse(
                parameters.as(HmacKeyParams.class).getLength(), parameters.hash().blockBits);
        return () -> checked(bits, bits > 0 && bits <= MAX_HMAC_BITS, "1 to " + MAX_HMAC_BITS);
      }
      case HKDF, PBKDF2 -> {
        return () -> null;
      }
      default -> throw parameters.cannot("have a derived key");
    }
  }

  private static int checked(int bits, boolean valid, String expected) {
    if (!valid) {
      throw CryptoErrors.failed(
          "the key must have " + expected + " bits, not " + Integer.toUnsignedString(bits));
    }
    return bits;
  }

  @Override
  public Generator generator(Parameters parameters) {
    if (isForDerivation(parameters.algorithm())) {
      throw parameters.cannot("generate a key");
    }
    Supplier<@Nullable Integer> length = lengthOf(parameters);
    Hash hash = parameters.algorithm() == Algorithm.HMAC ? parameters.hash() : null;
    return () -> {
      int bits = Objects.requireNonNull(length.get());
      byte[] bytes = new byte[Bits.bytesFor(bits)];
      new SecureRandom().nextBytes(bytes);
      KeyAlgorithm kind = new KeyAlgorithm(parameters.algorithm(), hash, null, bits);
      return List.of(fromBytes(kind, KeyFormat.RAW, bytes));
    };
  }

  @Override
  public KeyAlgorithm kindToImport(Parameters parameters) {
    if (parameters.algorithm() != Algorithm.HMAC) {
      return new KeyAlgorithm(parameters.algorithm());
    }
    Hash hash = parameters.hash();
    Integer bits = parameters.as(HmacKeyParams.class).getLength();
    if (bits != null && bits == 0) {
      throw CryptoErrors.badKeyData("the length of a key for HMAC cannot be 0");
    }
    return new KeyAlgorithm(Algorithm.HMAC, hash, null, bits == null ? 0 : bits);
  }

  @Override
  public KeyMaterial fromBytes(KeyAlgorithm kind, KeyFormat format, byte[] bytes) {
    if (format != KeyFormat.RAW) {
      throw CryptoErrors.noSuchFormat(kind.algorithm(), format);
    } else if (isForDerivation(kind.algorithm())) {
      return new KeyMaterial(kind, new Bytes(bytes));
    }
    int bits = kind.length() == 0 ? 8 * bytes.length : kind.length();
    boolean possible = kind.algorithm() == Algorithm.HMAC ? bits > 0 : AES_BITS.contains(bits);
    if (!possible || Bits.bytesFor(bits) != bytes.length) {
      throw CryptoErrors.badKeyData(
          bytes.length + " bytes are the wrong length for this " + kind.algorithm() + " key");
    }
    return new KeyMaterial(kind.withLength(bits), new Bytes(Bits.first(bits, bytes)));
  }

  @Override
  public KeyMaterial fromJwk(KeyAlgorithm kind, JsonWebKey jwk) {
    if (isForDerivation(kind.algorithm())) {
      throw CryptoErrors.noSuchFormat(kind.algorithm(), KeyFormat.JWK);
    }
    Jwk.expect("kty", jwk.getKty(), "oct");
    KeyMaterial material = fromBytes(kind, KeyFormat.RAW, Jwk.decode("k", jwk.getK()));
    Jwk.allow("alg", jwk.getAlg(), jwkName(material.kind()));
    return material;
  }

  @Override
  public byte[] toBytes(KeyMaterial material, KeyFormat format) {
    if (format != KeyFormat.RAW) {
      throw CryptoErrors.noSuchFormat(material.algorithm(), format);
    }
    return material.secret();
  }

  @Override
  public Map<String, String> toJwk(KeyMaterial material) {
    return Map.of(
        "kty", "oct", "alg", jwkName(material.kind()), "k", Jwk.encode(material.secret()));
  }

  /** Whether the algorithm's keys are only ever imported, to derive others from. */
  static boolean isForDerivation(Algorithm algorithm) {
    return algorithm == Algorithm.HKDF || algorithm == Algorithm.PBKDF2;
  }

  private static String jwkName(KeyAlgorithm kind) {
    return kind.algorithm() == Algorithm.HMAC
        ? "HS" + kind.requireHash().number
        : kind.algorithm().toString().replace("AES-", "A" + kind.length());
  }
}
