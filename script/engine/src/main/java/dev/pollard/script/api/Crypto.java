package dev.pollard.script.api;

import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.Buffers;
import dev.pollard.script.binding.ToScript;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.UUID;

/** The random numbers of <a href="https://w3c.github.io/webcrypto/#crypto-interface">Crypto</a>. */
public final class Crypto extends PlatformObject {
  private static final int MAX_BYTES = 65_536;
  private static final SparseField<PlatformObject, Crypto> OF_DOCUMENT = new SparseField<>();

  private final SecureRandom random = new SecureRandom();

  private Crypto() {}

  /** The object of a window's current page. */
  public static Crypto getCrypto(PlatformObject window, RealmHost host) {
    return OF_DOCUMENT.getOrCreate(host.document(), document -> new Crypto());
  }

  /** Fills a typed array of integers, and returns it. */
  public Object getRandomValues(Object array) {
    Object value = ToScript.value(BoundRealm.current(), array);
    ByteBuffer target = Buffers.view(value, "ArrayBufferView");
    if (!(value instanceof JSTypedArrayObject typed)
        || typed.getClassName().toString().startsWith("Float")) {
      throw new DOMException(
          "getRandomValues: the array is not one of integers", DOMException.TYPE_MISMATCH_ERROR);
    } else if (target.remaining() > MAX_BYTES) {
      throw new QuotaExceededError(
          "getRandomValues: " + target.remaining() + " bytes are more than " + MAX_BYTES);
    }
    byte[] bytes = new byte[target.remaining()];
    random.nextBytes(bytes);
    target.put(bytes);
    return array;
  }

  /** A version 4 UUID. */
  public String randomUUID() {
    return UUID.randomUUID().toString();
  }
}
