package dev.pollard.webapi.crypto;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The algorithms that encrypt. */
final class Ciphers {
  /** An algorithm with its parameters. The mode is one of {@link Cipher}'s. */
  interface Scheme {
    byte[] apply(int mode, KeyMaterial key, byte[] data) throws GeneralSecurityException;
  }

  private static final int BLOCK = 16;
  private static final Set<Integer> TAG_BITS = Set.of(32, 64, 96, 104, 112, 120, 128);

  private Ciphers() {}

  static Scheme of(Parameters parameters) {
    return switch (parameters.algorithm()) {
      case AES_CBC -> cbc(parameters.as(AesCbcParams.class));
      case AES_CTR -> ctr(parameters.as(AesCtrParams.class));
      case AES_GCM -> gcm(parameters.as(AesGcmParams.class));
      case RSA_OAEP -> oaep(parameters.as(RsaOaepParams.class));
      default -> throw parameters.cannot("encrypt");
    };
  }

  static Scheme forWrapping(Parameters parameters) {
    return parameters.algorithm() == Algorithm.AES_KW
        ? (mode, key, data) -> aes("KW/NoPadding", mode, key, null).doFinal(data)
        : of(parameters);
  }

  private static Scheme cbc(AesCbcParams given) {
    return (mode, key, data) -> {
      if (mode == Cipher.DECRYPT_MODE && data.length == 0) {
        throw CryptoErrors.failed("there is no block to decrypt");
      }
      return aes("CBC/PKCS5Padding", mode, key, new IvParameterSpec(given.getIv())).doFinal(data);
    };
  }

  /** Only the last bits of the block count, and they wrap. The JDK would carry into the others. */
  private static Scheme ctr(AesCtrParams given) {
    return (mode, key, data) -> {
      if (given.getCounter().length != BLOCK || given.getLength() < 1 || given.getLength() > 128) {
        throw CryptoErrors.failed(
            "the counter must have 16 bytes, and its length must be 1 to 128");
      }
      BigInteger block = new BigInteger(1, given.getCounter());
      BigInteger period = BigInteger.ONE.shiftLeft(given.getLength());
      BigInteger count = block.mod(period);
      BigInteger length = BigInteger.valueOf(data.length);
      BigInteger blockSize = BigInteger.valueOf(BLOCK);
      if (length.compareTo(period.multiply(blockSize)) > 0) {
        throw CryptoErrors.failed("the data is so long that the counter would repeat");
      }
      int wrap = period.subtract(count).multiply(blockSize).min(length).intValueExact();
      return Bits.concat(
          counting(key, block).doFinal(data, 0, wrap),
          counting(key, block.subtract(count)).doFinal(data, wrap, data.length - wrap));
    };
  }

  private static Cipher counting(KeyMaterial key, BigInteger block)
      throws GeneralSecurityException {
    return aes(
        "CTR/NoPadding",
        Cipher.ENCRYPT_MODE,
        key,
        new IvParameterSpec(Bits.unsigned(block, BLOCK)));
  }

  /**
   * The JDK has no tags of 32 or 64 bits. A short tag is the start of the full one, and encrypting
   * a ciphertext gives back its plaintext, so encryption alone can do all the work.
   */
  private static Scheme gcm(AesGcmParams given) {
    return (mode, key, data) -> {
      if (!TAG_BITS.contains(given.getTagLength())) {
        throw CryptoErrors.failed("a tag cannot have " + given.getTagLength() + " bits");
      }
      int tagBytes = given.getTagLength() / 8;
      if (mode == Cipher.ENCRYPT_MODE) {
        return seal(given, key, data, data.length + tagBytes);
      } else if (data.length < tagBytes) {
        throw CryptoErrors.failed("the data is shorter than its tag");
      }
      byte[] plain = seal(given, key, data, data.length - tagBytes);
      if (!MessageDigest.isEqual(seal(given, key, plain, data.length), data)) {
        throw CryptoErrors.failed("the data does not match its tag");
      }
      return plain;
    };
  }

  /** The first bytes of the ciphertext with its full tag. */
  private static byte[] seal(AesGcmParams given, KeyMaterial key, byte[] data, int length)
      throws GeneralSecurityException {
    Cipher cipher =
        aes(
            "GCM/NoPadding",
            Cipher.ENCRYPT_MODE,
            key,
            new GCMParameterSpec(8 * BLOCK, given.getIv()));
    cipher.updateAAD(Objects.requireNonNullElse(given.getAdditionalData(), new byte[0]));
    return Arrays.copyOf(cipher.doFinal(data), length);
  }

  private static Scheme oaep(RsaOaepParams given) {
    PSource label =
        new PSource.PSpecified(Objects.requireNonNullElse(given.getLabel(), new byte[0]));
    return (mode, key, data) -> {
      String hash = key.kind().requireHash().toString();
      Cipher cipher = Cipher.getInstance("RSA/ECB/OAEPPadding");
      cipher.init(
          mode, key.key(), new OAEPParameterSpec(hash, "MGF1", new MGF1ParameterSpec(hash), label));
      return cipher.doFinal(data);
    };
  }

  @SuppressWarnings("InsecureCryptoUsage") // The page chooses the mode.
  private static Cipher aes(
      String modeAndPadding, int mode, KeyMaterial key, @Nullable AlgorithmParameterSpec parameters)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/" + modeAndPadding);
    cipher.init(mode, new SecretKeySpec(key.secret(), "AES"), parameters);
    return cipher;
  }
}
