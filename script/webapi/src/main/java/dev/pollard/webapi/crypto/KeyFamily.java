package dev.pollard.webapi.crypto;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.List;
import java.util.Map;

/** How the keys of some algorithms are made, read and written. */
interface KeyFamily {
  /** Makes a secret key, or a private key and then its public one. */
  interface Generator {
    List<KeyMaterial> generate() throws GeneralSecurityException;
  }

  Generator generator(Parameters parameters);

  /** Reads the parameters of an import. */
  KeyAlgorithm kindToImport(Parameters parameters);

  KeyMaterial fromBytes(KeyAlgorithm kind, KeyFormat format, byte[] bytes)
      throws GeneralSecurityException;

  KeyMaterial fromJwk(KeyAlgorithm kind, JsonWebKey jwk) throws GeneralSecurityException;

  /** Throws if the format does not suit the key. */
  byte[] toBytes(KeyMaterial material, KeyFormat format) throws GeneralSecurityException;

  /** The members of the JSON Web Key, without {@code ext} and {@code key_ops}. */
  Map<String, String> toJwk(KeyMaterial material) throws GeneralSecurityException;

  static List<KeyMaterial> pair(KeyAlgorithm kind, KeyPair pair) {
    return List.of(
        new KeyMaterial(kind, pair.getPrivate()), new KeyMaterial(kind, pair.getPublic()));
  }

  /** Reads one half of a pair from {@code spki} or {@code pkcs8}. */
  static KeyMaterial decode(KeyFactory factory, KeyAlgorithm kind, KeyFormat format, byte[] bytes)
      throws GeneralSecurityException {
    return switch (format) {
      case SPKI -> new KeyMaterial(kind, factory.generatePublic(new X509EncodedKeySpec(bytes)));
      case PKCS8 -> new KeyMaterial(kind, factory.generatePrivate(new PKCS8EncodedKeySpec(bytes)));
      default -> throw CryptoErrors.noSuchFormat(kind.algorithm(), format);
    };
  }

  /** Checks that one half of a pair is the half that the format holds. */
  static void checkHalf(KeyMaterial material, KeyFormat format) {
    if ((format == KeyFormat.PKCS8) != (material.type() == KeyType.PRIVATE)) {
      throw CryptoErrors.wrongKey(
          "the format \"%s\" cannot hold a %s key"
              .formatted(format.getValue(), material.type().getValue()));
    }
  }
}
