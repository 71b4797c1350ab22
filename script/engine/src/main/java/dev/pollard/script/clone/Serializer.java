package dev.pollard.script.clone;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.pollard.html.internal.engine.SerializedValue;
import dev.pollard.html.internal.engine.Transferable;
import dev.pollard.script.binding.Exceptions;
import dev.pollard.script.binding.ToScript;
import dev.pollard.script.binding.Wrappers;
import dev.pollard.webapi.file.Blobs;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * <a href="https://html.spec.whatwg.org/#structuredserializewithtransfer">Serializes</a> a value.
 */
public final class Serializer {
  private final IdentityHashMap<Object, Copy> copies = new IdentityHashMap<>();
  private final List<PlatformObject> transferred = new ArrayList<>();

  /** What is left to read of each object on the path to the current one, in place of recursion. */
  private final Deque<Iterator<Runnable>> unread = new ArrayDeque<>();

  private Serializer() {}

  /** Takes JavaScript values. Detaches the array buffers in the transfer list. */
  public static SerializedValue serialize(Object value, List<Object> transfer) {
    Serializer serializer = new Serializer();
    transfer.forEach(serializer::reserve);
    Object root = serializer.copy(value);
    while (!serializer.unread.isEmpty()) {
      Iterator<Runnable> steps = serializer.unread.element();
      if (steps.hasNext()) {
        steps.next().run();
      } else {
        serializer.unread.pop();
      }
    }
    for (Object moved : transfer) {
      if (moved instanceof JSArrayBufferObject buffer) {
        Objects.requireNonNull(serializer.copies.get(buffer)).blank = BuiltIns.buffer(buffer);
      }
    }
    for (Object moved : transfer) {
      if (moved instanceof JSArrayBufferObject buffer) {
        JSArrayBuffer.detachArrayBuffer(buffer);
      }
    }
    return new Snapshot(root, List.copyOf(serializer.transferred));
  }

  private void reserve(Object value) {
    if (copies.containsKey(value)) {
      throw refusal("An object is in the transfer list twice");
    } else if (value instanceof JSArrayBufferObject) {
      // Its bytes are read last, since a getter may still change or detach it.
      copies.put(value, new Copy(to -> ToScript.UNDEFINED));
    } else if (Wrappers.unwrap(value) instanceof PlatformObject object
        && object instanceof Transferable) {
      int index = transferred.size();
      transferred.add(object);
      copies.put(value, new Copy(to -> to.transferred(index)));
    } else {
      throw refusal(Exceptions.summarize(value) + " cannot be transferred");
    }
  }

  private Object copy(Object value) {
    if (value instanceof Symbol) {
      throw uncloneable(value);
    }
    if (!(value instanceof JSObject object)) {
      return value;
    }
    Copy copy = copies.get(object);
    if (copy == null) {
      copy = new Copy(blankOf(object));
      copies.put(object, copy);
      unread.push(contentsOf(object, copy).iterator());
    }
    return copy;
  }

  private Copy.Blank blankOf(JSObject object) {
    Object platform = Wrappers.unwrap(object);
    if (platform instanceof DOMException exception) {
      return to -> to.wrap(duplicate(exception));
    }
    PlatformObject saved = platform instanceof PlatformObject blob ? Blobs.duplicate(blob) : null;
    if (saved != null) {
      return to -> to.wrap(Objects.requireNonNull(Blobs.duplicate(saved)));
    } else if (object instanceof JSArrayBufferViewBase view) {
      return BuiltIns.view(view, copy(view.getArrayBuffer()));
    }
    Copy.Blank blank = platform == null ? BuiltIns.blankOf(object) : null;
    if (blank == null) {
      throw uncloneable(object);
    }
    return blank;
  }

  private List<Runnable> contentsOf(JSObject object, Copy copy) {
    List<Runnable> steps = new ArrayList<>();
    for (Object entry : BuiltIns.entriesOf(object)) {
      steps.add(() -> copy.entries.add(copy(entry)));
    }
    for (TruffleString key : BuiltIns.keysOf(object)) {
      steps.add(
          () -> {
            // An earlier getter may have deleted it.
            if (object.hasOwnProperty(key)) {
              copy.properties.put(key, copy(JSObject.get(object, key)));
            }
          });
    }
    return steps;
  }

  private static DOMException duplicate(DOMException exception) {
    return exception instanceof QuotaExceededError error
        ? new QuotaExceededError(error.getMessage(), error.getQuota(), error.getRequested())
        : new DOMException(exception.getMessage(), exception.getName());
  }

  private static DOMException uncloneable(Object value) {
    return refusal(Exceptions.summarize(value) + " cannot be cloned");
  }

  static DOMException refusal(String message) {
    return new DOMException(message, DOMException.DATA_CLONE_ERROR);
  }
}
