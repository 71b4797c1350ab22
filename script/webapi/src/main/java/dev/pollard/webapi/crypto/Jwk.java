package dev.pollard.webapi.crypto;

import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks and converts the members of a <a href="https://www.rfc-editor.org/rfc/rfc7517">JSON Web
 * Key</a>.
 */
final class Jwk {
  private Jwk() {}

  /** Checks that the key allows what it is imported for. */
  static void checkPurpose(
      JsonWebKey jwk, Algorithm algorithm, boolean extractable, List<KeyUsage> usages) {
    if (!usages.isEmpty()) {
      allow("use", jwk.getUse(), algorithm.usages().contains(KeyUsage.SIGN) ? "sig" : "enc");
    }
    List<String> operations = jwk.getKeyOps();
    if (operations != null) {
      Set<String> distinct = new HashSet<>(operations);
      if (distinct.size() < operations.size()) {
        throw CryptoErrors.badKeyData("the key's \"key_ops\" has a duplicate");
      } else if (!usages.stream().map(KeyUsage::getValue).allMatch(distinct::contains)) {
        throw CryptoErrors.badKeyData("the key's \"key_ops\" lacks one of the usages");
      }
    }
    if (extractable && Objects.equals(jwk.getExt(), false)) {
      throw CryptoErrors.badKeyData("the key's \"ext\" says that it is not extractable");
    }
  }

  /** Checks a member that must be there. */
  static void expect(String member, @Nullable String value, String expected) {
    allow(member, present(member, value), expected);
  }

  /** Checks a member that may be left out. */
  static void allow(String member, @Nullable String value, String expected) {
    if (value != null && !value.equals(expected)) {
      throw CryptoErrors.badKeyData(
          "the key's \"%s\" is \"%s\", not \"%s\"".formatted(member, value, expected));
    }
  }

  static byte[] decode(String member, @Nullable String value) {
    try {
      if (!present(member, value).contains("=")) {
        return Base64.getUrlDecoder().decode(value);
      }
    } catch (IllegalArgumentException notBase64) {
      // The error below names the member.
    }
    throw CryptoErrors.badKeyData("the key's \"" + member + "\" is not base64url without padding");
  }

  static byte[] decode(String member, @Nullable String value, int length) {
    byte[] bytes = decode(member, value);
    if (bytes.length != length) {
      throw CryptoErrors.badKeyData(
          "the key's \"%s\" has %s bytes, not %s".formatted(member, bytes.length, length));
    }
    return bytes;
  }

  static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  private static String present(String member, @Nullable String value) {
    if (value == null) {
      throw CryptoErrors.badKeyData("the key has no \"" + member + "\"");
    }
    return value;
  }
}
