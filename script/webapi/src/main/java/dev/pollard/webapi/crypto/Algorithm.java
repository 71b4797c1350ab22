package dev.pollard.webapi.crypto;

import static dev.pollard.webapi.crypto.KeyUsage.DECRYPT;
import static dev.pollard.webapi.crypto.KeyUsage.DERIVE_BITS;
import static dev.pollard.webapi.crypto.KeyUsage.DERIVE_KEY;
import static dev.pollard.webapi.crypto.KeyUsage.ENCRYPT;
import static dev.pollard.webapi.crypto.KeyUsage.SIGN;
import static dev.pollard.webapi.crypto.KeyUsage.UNWRAP_KEY;
import static dev.pollard.webapi.crypto.KeyUsage.VERIFY;
import static dev.pollard.webapi.crypto.KeyUsage.WRAP_KEY;

import dev.pollard.webidl.internal.Ascii;
import java.util.EnumSet;
import java.util.Set;

/** The algorithms that have keys. */
enum Algorithm {
  AES_CBC("AES-CBC"),
  AES_CTR("AES-CTR"),
  AES_GCM("AES-GCM"),
  AES_KW("AES-KW"),
  HMAC("HMAC"),
  HKDF("HKDF"),
  PBKDF2("PBKDF2"),
  RSA_PKCS1("RSASSA-PKCS1-v1_5"),
  RSA_PSS("RSA-PSS"),
  RSA_OAEP("RSA-OAEP"),
  ECDSA("ECDSA"),
  ECDH("ECDH"),
  ED25519("Ed25519"),
  X25519("X25519");

  private static final Set<KeyUsage> OF_PUBLIC_KEYS = Set.of(ENCRYPT, VERIFY, WRAP_KEY);

  private final String standardName;

  Algorithm(String standardName) {
    this.standardName = standardName;
  }

  static Algorithm named(String name) {
    for (Algorithm algorithm : values()) {
      if (Ascii.toLower(algorithm.standardName).equals(Ascii.toLower(name))) {
        return algorithm;
      }
    }
    throw CryptoErrors.notSupported("\"" + name + "\" is no algorithm with keys");
  }

  KeyFamily family() {
    return switch (this) {
      case AES_CBC, AES_CTR, AES_GCM, AES_KW, HMAC, HKDF, PBKDF2 -> new SecretKeys();
      case RSA_PKCS1, RSA_PSS, RSA_OAEP -> new RsaKeys();
      case ECDSA, ECDH -> new EcKeys();
      case ED25519, X25519 -> new Curve25519Keys();
    };
  }

  Set<KeyUsage> usages() {
    return switch (this) {
      case AES_CBC, AES_CTR, AES_GCM, RSA_OAEP ->
          EnumSet.of(ENCRYPT, DECRYPT, WRAP_KEY, UNWRAP_KEY);
      case AES_KW -> EnumSet.of(WRAP_KEY, UNWRAP_KEY);
      case HMAC, RSA_PKCS1, RSA_PSS, ECDSA, ED25519 -> EnumSet.of(SIGN, VERIFY);
      case HKDF, PBKDF2, ECDH, X25519 -> EnumSet.of(DERIVE_KEY, DERIVE_BITS);
    };
  }

  /** The usages that a key of the type can have. */
  Set<KeyUsage> usages(KeyType type) {
    Set<KeyUsage> usages = usages();
    if (type != KeyType.SECRET) {
      usages.removeIf(usage -> OF_PUBLIC_KEYS.contains(usage) != (type == KeyType.PUBLIC));
    }
    return usages;
  }

  @Override
  public String toString() {
    return standardName;
  }
}
