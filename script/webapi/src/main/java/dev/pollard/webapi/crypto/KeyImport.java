package dev.pollard.webapi.crypto;

import dev.pollard.html.internal.browsing.Environment;
import java.security.GeneralSecurityException;
import java.security.ProviderException;
import java.util.List;
import java.util.Set;

/** What a key that is imported, derived or unwrapped is to become. */
record KeyImport(
    Environment environment, KeyAlgorithm kind, boolean extractable, List<KeyUsage> usages) {
  KeyImport(
      Environment environment, Parameters parameters, boolean extractable, List<KeyUsage> usages) {
    this(
        environment, parameters.algorithm().family().kindToImport(parameters), extractable, usages);
  }

  static void checkUsages(List<KeyUsage> usages, Set<KeyUsage> possible) {
    for (KeyUsage usage : usages) {
      if (!possible.contains(usage)) {
        throw CryptoErrors.wrongUsages(
            "such a key cannot have the usage \"" + usage.getValue() + "\"");
      }
    }
  }

  /** The data is a {@link JsonWebKey} for that format, and bytes for the others. */
  CryptoKey read(KeyFormat format, Object data) {
    Algorithm algorithm = kind.algorithm();
    checkUsages(usages, algorithm.usages(typeOf(format, data)));
    if (extractable && SecretKeys.isForDerivation(algorithm)) {
      throw CryptoErrors.wrongUsages("a key for " + algorithm + " cannot be extractable");
    }
    KeyMaterial material;
    try {
      if (data instanceof JsonWebKey jwk) {
        material = algorithm.family().fromJwk(kind, jwk);
        Jwk.checkPurpose(jwk, algorithm, extractable, usages);
      } else {
        material = algorithm.family().fromBytes(kind, format, (byte[]) data);
      }
    } catch (GeneralSecurityException
        | ProviderException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      // The JDK's readers throw unchecked exceptions for some damaged encodings.
      throw CryptoErrors.badKeyData(
          "the data is no key for " + algorithm + " (" + e.getMessage() + ")");
    }
    return new CryptoKey(environment, material, extractable, usages);
  }

  private KeyType typeOf(KeyFormat format, Object data) {
    if (kind.algorithm().family() instanceof SecretKeys) {
      return KeyType.SECRET;
    }
    boolean isPrivate =
        data instanceof JsonWebKey jwk ? jwk.getD() != null : format == KeyFormat.PKCS8;
    return isPrivate ? KeyType.PRIVATE : KeyType.PUBLIC;
  }
}
