package dev.pollard.script.binding;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;

/** The getter of a {@code [SameObject]} attribute, which keeps the first object that it gives. */
final class SameObject implements Steps {
  private final Member attribute;
  private final HiddenKey key;

  SameObject(Member attribute) {
    this.attribute = attribute;
    this.key = new HiddenKey(attribute.name);
  }

  @Override
  public Object run(Call call) {
    if (!(call.receiver() instanceof Wrapper wrapper) || !call.isOn(attribute.owner.javaClass())) {
      // Exotic objects and the global object, whose Java classes keep the identity themselves.
      return attribute.invoke(call);
    }
    Object value = JSDynamicObject.getOrNull(wrapper, key);
    if (value == null) {
      value = attribute.invoke(call);
      if (value instanceof JSObject) {
        JSObjectUtil.putHiddenProperty(wrapper, key, value);
      }
    }
    return value;
  }
}
