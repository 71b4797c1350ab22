package dev.pollard.webapi.crypto;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.security.SecureRandom;
import java.util.UUID;

/** An environment's <a href="https://w3c.github.io/webcrypto/#crypto-interface">crypto</a>. */
public final class Crypto extends PlatformObject {
  private static final int MAX_BYTES = 65_536;
  private static final SparseField<Environment, Crypto> OF_ENVIRONMENT = new SparseField<>();

  private final SecureRandom random = new SecureRandom();
  private final SubtleCrypto subtle;

  private Crypto(Environment environment) {
    subtle = new SubtleCrypto(environment);
  }

  public static Crypto getCrypto(Environment environment) {
    return OF_ENVIRONMENT.getOrCreate(environment, Crypto::new);
  }

  public SubtleCrypto getSubtle() {
    return subtle;
  }

  /** Fills a typed array of integers, and returns it. */
  public ScriptBuffer getRandomValues(ScriptBuffer array) {
    if (array.type().startsWith("Float") || array.type().equals("DataView")) {
      throw new DOMException(
          "getRandomValues: the array is not one of integers", DOMException.TYPE_MISMATCH_ERROR);
    } else if (array.byteLength() > MAX_BYTES) {
      throw new QuotaExceededError(
          "getRandomValues: " + array.byteLength() + " bytes are more than " + MAX_BYTES);
    }
    byte[] bytes = new byte[array.byteLength()];
    random.nextBytes(bytes);
    array.bytes().put(bytes);
    return array;
  }

  /** A version 4 UUID. */
  public String randomUUID() {
    return UUID.randomUUID().toString();
  }
}
