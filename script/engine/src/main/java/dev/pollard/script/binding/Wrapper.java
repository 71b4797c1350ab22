package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.builtins.JSClass;
import com.oracle.truffle.js.runtime.builtins.JSNonProxy;
import com.oracle.truffle.js.runtime.builtins.JSObjectFactory;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSNonProxyObject;
import com.oracle.truffle.js.runtime.objects.JSObject;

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

  @Override
  public boolean preventExtensions(boolean strict) {
    return getJSClass().preventExtensions(this, strict);
  }
}
