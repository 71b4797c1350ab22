package dev.pollard.webapi.crypto;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.Arrays;
import javax.crypto.KeyAgreement;
import javax.crypto.Mac;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms that derive bits from a key. JDK 17 has no HKDF, and its PBKDF2 takes only text
 * and cannot be stopped, so both are built here on its HMAC.
 */
final class Derivations {
  /** An algorithm with its parameters. With no length, it gives all the bits that it has. */
  interface Scheme {
    byte[] derive(KeyMaterial key, @Nullable Integer bits) throws GeneralSecurityException;
  }

  private static final int MAX_HKDF_BLOCKS = 255;

  private Derivations() {}

  static Scheme of(Parameters parameters) {
    return switch (parameters.algorithm()) {
      case ECDH, X25519 ->
          agreement(parameters.as(EcdhKeyDeriveParams.class).getPublicKey().material);
      case HKDF ->
          hkdf(parameters.as(HkdfParams.class), parameters.hash(), parameters::checkLimits);
      case PBKDF2 ->
          pbkdf2(parameters.as(Pbkdf2Params.class), parameters.hash(), parameters::checkLimits);
      default -> throw parameters.cannot("derive bits");
    };
  }

  static byte[] agree(String algorithm, PrivateKey own, PublicKey other)
      throws GeneralSecurityException {
    KeyAgreement agreement = KeyAgreement.getInstance(algorithm);
    agreement.init(own);
    agreement.doPhase(other, true);
    return agreement.generateSecret();
  }

  private static Scheme agreement(KeyMaterial other) {
    return (key, bits) -> {
      if (other.type() != KeyType.PUBLIC || !other.kind().equals(key.kind())) {
        throw CryptoErrors.wrongKey(
            "the other key is not a public key of the same algorithm and curve");
      }
      byte[] secret = agree(key.algorithm().toString(), key.privateKey(), other.publicKey());
      if (bits != null && Integer.toUnsignedLong(bits) > 8L * secret.length) {
        throw CryptoErrors.failed("the shared secret has only " + 8 * secret.length + " bits");
      }
      return bits == null ? secret : Bits.first(bits, secret);
    };
  }

  /** <a href="https://www.rfc-editor.org/rfc/rfc5869">RFC 5869</a>. */
  private static Scheme hkdf(HkdfParams given, Hash hash, Runnable checkLimits) {
    return (key, bits) -> {
      int length = wholeBytes(bits);
      Mac mac = hash.newHmac(hash.newHmac(given.getSalt()).doFinal(key.secret()));
      if (length > MAX_HKDF_BLOCKS * mac.getMacLength()) {
        throw CryptoErrors.failed(
            "HKDF gives at most " + MAX_HKDF_BLOCKS + " hashes' worth of bits");
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] info = given.getInfo();
      byte[] block = {};
      for (int number = 1; out.size() < length; number++) {
        checkLimits.run();
        mac.update(block);
        mac.update(info);
        block = mac.doFinal(new byte[] {(byte) number});
        out.writeBytes(block);
      }
      return Arrays.copyOf(out.toByteArray(), length);
    };
  }

  /** <a href="https://www.rfc-editor.org/rfc/rfc8018#section-5.2">RFC 8018</a>. */
  private static Scheme pbkdf2(Pbkdf2Params given, Hash hash, Runnable checkLimits) {
    return (key, bits) -> {
      int length = wholeBytes(bits);
      long iterations = Integer.toUnsignedLong(given.getIterations());
      if (iterations == 0) {
        throw CryptoErrors.failed("PBKDF2 needs at least one iteration");
      }
      Mac mac = hash.newHmac(key.secret());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      for (int number = 1; out.size() < length; number++) {
        byte[] link =
            Bits.concat(given.getSalt(), ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
        byte[] block = new byte[mac.getMacLength()];
        for (long i = 0; i < iterations; i++) {
          if (i % 1024 == 0) {
            checkLimits.run();
          }
          link = mac.doFinal(link);
          for (int j = 0; j < block.length; j++) {
            block[j] ^= link[j];
          }
        }
        out.writeBytes(block);
      }
      return Arrays.copyOf(out.toByteArray(), length);
    };
  }

  private static int wholeBytes(@Nullable Integer bits) {
    if (bits == null || bits % 8 != 0) {
      throw CryptoErrors.failed("the length must be a multiple of 8");
    }
    return bits >>> 3;
  }
}
