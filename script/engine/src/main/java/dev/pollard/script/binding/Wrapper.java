package dev.pollard.script.binding;

import com.oracle.truffle.api.object.Shape;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.builtins.JSClass;
import com.oracle.truffle.js.runtime.builtins.JSNonProxy;
import com.oracle.truffle.js.runtime.builtins.JSObjectFactory;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSNonProxyObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSShape;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The JavaScript object that stands for a Java one. */
final class Wrapper extends JSNonProxyObject {
  /** The class of the wrappers that have no special properties. */
  static final JSClass ORDINARY =
      new JSNonProxy() {
        @Override
        public boolean hasOnlyShapeProperties(JSDynamicObject object) {
          return true;
        }
      };

  final BoundRealm realm;
  final Interface type;
  final Object object;

  /** What script holds: this, or the proxy in front of it. */
  JSObject exposed = this;

  /** Truffle keeps the first two properties here: the prototype and, say, {@code isTrusted}. */
  @DynamicField @Nullable Object firstProperty;

  @DynamicField @Nullable Object secondProperty;

  Wrapper(
      JSObjectFactory factory,
      JSDynamicObject prototype,
      BoundRealm realm,
      Interface type,
      Object object) {
    super(factory.getShape(realm.js(), prototype), prototype);
    this.realm = realm;
    this.type = type;
    this.object = object;
    factory.initProto(this, realm.js(), prototype);
  }

  /** The shape of a new wrapper. It holds no prototype, and so no realm. */
  static Shape emptyShape(JSContext context, JSClass type) {
    return JSShape.newBuilder(context, type, null)
        .layout(Wrapper.class, MethodHandles.lookup())
        .build();
  }

  @Override
  public boolean preventExtensions(boolean strict) {
    return getJSClass().preventExtensions(this, strict);
  }
}
