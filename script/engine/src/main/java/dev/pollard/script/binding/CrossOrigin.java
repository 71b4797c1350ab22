package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#crossoriginproperties-(-o-)">few properties</a> of a
 * window or a location that script of another origin may use.
 */
final class CrossOrigin {
  static final TruffleString HREF = Strings.constant("href");

  private static final Set<String> READABLE =
      Set.of(
          "Window.window",
          "Window.self",
          "Window.location",
          "Window.close",
          "Window.closed",
          "Window.focus",
          "Window.blur",
          "Window.frames",
          "Window.length",
          "Window.top",
          "Window.opener",
          "Window.parent",
          "Window.postMessage",
          "Location.replace");
  private static final Set<String> WRITABLE = Set.of("Window.location", "Location.href");
  private static final List<Object> UNDEFINED_KEYS =
      List.of(
          Strings.THEN,
          Symbol.SYMBOL_TO_STRING_TAG,
          Symbol.SYMBOL_HAS_INSTANCE,
          Symbol.SYMBOL_IS_CONCAT_SPREADABLE);

  private CrossOrigin() {}

  /** A property with functions of the running script's realm, so that none of the owner's leak. */
  static @Nullable PropertyDescriptor property(Wrapper wrapper, Object key) {
    BoundRealm realm = BoundRealm.current();
    for (Member member : wrapper.type.members) {
      if (!member.key.equals(key) || !isListed(member)) {
        continue;
      } else if (!member.isAttribute()) {
        return PropertyDescriptor.createData(member.mainFunction(realm), false, false, true);
      }
      String name = member.toString();
      return PropertyDescriptor.createAccessor(
          READABLE.contains(name) ? member.mainFunction(realm) : Undefined.instance,
          WRITABLE.contains(name) ? member.setterFunction(realm) : Undefined.instance,
          false,
          true);
    }
    return null;
  }

  static PropertyDescriptor fallback(Object key) {
    if (!UNDEFINED_KEYS.contains(key)) {
      throw refusal(key);
    }
    return PropertyDescriptor.createData(Undefined.instance, false, false, true);
  }

  static List<Object> keys(Wrapper wrapper) {
    List<Object> keys = new ArrayList<>();
    wrapper.type.members.stream().filter(CrossOrigin::isListed).forEach(m -> keys.add(m.key));
    keys.addAll(UNDEFINED_KEYS);
    return keys;
  }

  /**
   * Stops script from applying its own realm's functions to another origin's window or location.
   */
  static void checkCall(
      BoundRealm caller,
      BoundRealm owner,
      Object receiver,
      JSFunctionObject callee,
      Object member) {
    boolean guarded =
        !(receiver instanceof JSProxyObject proxy)
            || ((Wrapper) proxy.getProxyTarget()).getJSClass() instanceof GuardedClass;
    if (guarded && !owner.host().isSameOriginDomain(caller.host())) {
      boolean setter = JSFunction.getName(callee).toString().startsWith("set ");
      if (!(setter ? WRITABLE : READABLE).contains(member.toString())) {
        throw refusal(member);
      }
    }
  }

  static RuntimeException refusal(Object key) {
    String message = key + ": blocked from reaching into a window of another origin";
    return Exceptions.toScript(
        BoundRealm.current(), new DOMException(message, DOMException.SECURITY_ERROR));
  }

  private static boolean isListed(Member member) {
    return READABLE.contains(member.toString()) || WRITABLE.contains(member.toString());
  }
}
