package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Properties;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyProxy;

/** A data property of the global object whose interface object is made when it is first read. */
final class LazyGlobal extends PropertyProxy {
  private static final int FLAGS = JSAttributes.getDefaultNotEnumerable();

  private final String name;
  private final TruffleString key;
  private final Catalog.Listing listing;

  LazyGlobal(String name, Catalog.Listing listing) {
    this.name = name;
    this.key = Strings.fromJavaString(name);
    this.listing = listing;
  }

  void install(BoundRealm realm) {
    if (realm.meets(listing.conditions())) {
      JSObjectUtil.putProxyProperty(realm.global(), key, this, FLAGS);
    }
  }

  @Override
  public Object get(JSDynamicObject global) {
    return GlobalObject.realmOf(global).objectsOf(listing.name()).exposedAs(name);
  }

  @Override
  public boolean set(JSDynamicObject global, Object value) {
    int flags = JSDynamicObject.getPropertyFlags(global, key) & JSAttributes.ATTRIBUTES_MASK;
    Properties.putWithFlagsUncached(global, key, value, flags);
    return true;
  }
}
