package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.Accessor;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.JSProperty;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.pollard.webidl.DOMException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The interface object and the prototype of one interface in one realm. */
final class InterfaceObjects {
  private record Unforgeable(Member member, Object value, int flags) {}

  private static final int HIDDEN = JSAttributes.getDefaultNotEnumerable();
  private static final int FIXED = JSAttributes.notConfigurableNotEnumerableNotWritable();

  final JSObject prototype;
  private final BoundRealm realm;
  private final Interface type;
  private final JSObject interfaceObject;
  private final Map<String, JSObject> factories = new HashMap<>();

  /** The unforgeable members, own and inherited, whose functions all instances share. */
  private final List<Unforgeable> unforgeables = new ArrayList<>(0);

  InterfaceObjects(BoundRealm realm, Interface type) {
    this.realm = realm;
    this.type = type;
    InterfaceObjects parent = type.parent == null ? null : realm.objectsOf(type.parent);
    this.prototype = newPrototype(parent);
    this.interfaceObject =
        switch (type.form) {
          case NAMESPACE -> prototype;
          case CALLBACK_INTERFACE -> realm.function(type.name, 0, Constructors.illegal(type));
          case INTERFACE, GLOBAL_INTERFACE -> Constructors.interfaceObject(realm, type);
        };
    if (parent != null) {
      JSObject.setPrototype(interfaceObject, parent.interfaceObject);
      unforgeables.addAll(parent.unforgeables);
    }
    defineMembers();
  }

  /** The interface object, or the legacy factory function with this name. */
  JSObject exposedAs(String name) {
    return factories.getOrDefault(name, interfaceObject);
  }

  void defineUnforgeables(JSDynamicObject instance) {
    for (Unforgeable unforgeable : unforgeables) {
      unforgeable.member.put(realm, instance, unforgeable.value, unforgeable.flags);
    }
  }

  private JSObject newPrototype(@Nullable InterfaceObjects parent) {
    JSDynamicObject inherited = parent == null ? rootPrototype() : parent.prototype;
    if (type.name.equals("Window")) {
      return ImmutablePrototype.newObject(realm, WindowProperties.create(realm, inherited));
    }
    // The prototypes that the global object inherits from cannot be exchanged.
    return type.javaClass().isInstance(realm.host().window())
        ? ImmutablePrototype.newObject(realm, inherited)
        : JSOrdinary.createWithPrototype(inherited, realm.context());
  }

  private JSDynamicObject rootPrototype() {
    if (type.javaClass() == DOMException.class) {
      return realm.js().getErrorPrototype(JSErrorType.Error);
    }
    // The Console Standard puts an empty object in between, for the sake of old scripts.
    return type.name.equals("console") ? realm.newObject() : realm.js().getObjectPrototype();
  }

  private void defineMembers() {
    boolean instantiable =
        interfaceObject != prototype && type.form != Interface.Form.CALLBACK_INTERFACE;
    if (instantiable) {
      JSObjectUtil.putDataProperty(interfaceObject, JSObject.PROTOTYPE, prototype, FIXED);
    }
    for (Member member : type.members) {
      defineMember(member);
    }
    type.constants.forEach(this::defineConstant);
    Iteration.define(realm, type, prototype);
    if (instantiable) {
      JSObjectUtil.putDataProperty(prototype, JSObject.CONSTRUCTOR, interfaceObject, HIDDEN);
    }
    JSObjectUtil.putToStringTag(prototype, Strings.fromJavaString(type.name));
    defineUnscopables();
    for (Member factory : type.factories) {
      JSObject function = Constructors.factory(realm, factory);
      JSObjectUtil.putDataProperty(function, JSObject.PROTOTYPE, prototype, FIXED);
      factories.put(factory.name, function);
    }
  }

  private void defineMember(Member member) {
    if (member.has(Trait.STATIC)) {
      member.install(realm, interfaceObject);
    } else if (type.form == Interface.Form.GLOBAL_INTERFACE) {
      member.install(realm, realm.global());
    } else if (member.has(Trait.UNFORGEABLE)) {
      JSObject holder = realm.newObject();
      member.install(realm, holder);
      PropertyDescriptor property = JSObject.getOwnProperty(holder, member.key);
      Object value =
          property.isAccessorDescriptor()
              ? new Accessor(property.getGet(), property.getSet())
              : property.getValue();
      int kind = property.isAccessorDescriptor() ? JSProperty.ACCESSOR : 0;
      unforgeables.add(new Unforgeable(member, value, property.getFlags() | kind));
    } else {
      member.install(realm, prototype);
    }
  }

  private void defineConstant(TruffleString name, Object value) {
    int flags = JSAttributes.notConfigurableEnumerableNotWritable();
    JSObjectUtil.putDataProperty(interfaceObject, name, value, flags);
    if (interfaceObject != prototype) {
      JSObjectUtil.putDataProperty(prototype, name, value, flags);
    }
  }

  private void defineUnscopables() {
    JSObject names = null;
    for (Member member : type.members) {
      if (member.has(Trait.UNSCOPABLE)) {
        names = names == null ? JSOrdinary.createWithNullPrototype(realm.context()) : names;
        JSObjectUtil.putDataProperty(names, member.key, true, JSAttributes.getDefault());
      }
    }
    if (names != null) {
      int flags = JSAttributes.configurableNotEnumerableNotWritable();
      JSObjectUtil.putDataProperty(prototype, Symbol.SYMBOL_UNSCOPABLES, names, flags);
    }
  }
}
