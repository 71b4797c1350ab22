package dev.pollard.webapi.crypto;

import dev.pollard.webidl.internal.Ascii;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The hash functions. */
enum Hash {
  SHA_1(1, 512),
  SHA_256(256, 512),
  SHA_384(384, 1024),
  SHA_512(512, 1024);

  /** The number in its name, which the JDK and JSON Web Keys use in names of their own. */
  final int number;

  final int blockBits;

  Hash(int number, int blockBits) {
    this.number = number;
    this.blockBits = blockBits;
  }

  static Hash named(String name) {
    for (Hash hash : values()) {
      if (hash.toString().equals(Ascii.toUpper(name))) {
        return hash;
      }
    }
    throw CryptoErrors.notSupported("\"" + name + "\" is not SHA-1, SHA-256, SHA-384 or SHA-512");
  }

  Mac newHmac(byte[] key) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA" + number);
    // The JDK refuses an empty key. HMAC pads a key with zeros, so one zero is the same key.
    mac.init(new SecretKeySpec(key.length == 0 ? new byte[1] : key, mac.getAlgorithm()));
    return mac;
  }

  /** Its name, in both the standard and the JDK. */
  @Override
  public String toString() {
    return "SHA-" + number;
  }
}
