package dev.pollard.bindgen.js;

import com.palantir.javapoet.ClassName;

/** The classes that generated bindings call, and the names of the generated ones. */
final class Names {
  static final String PACKAGE = "dev.pollard.script.generated";

  static final ClassName BINDING = runtime("Binding");
  static final ClassName BOUND_REALM = runtime("BoundRealm");
  static final ClassName BUFFERS = runtime("Buffers");
  static final ClassName CALL = runtime("Call");
  static final ClassName CALLBACK = runtime("Callback");
  static final ClassName CATALOG = runtime("Catalog");
  static final ClassName DATES = runtime("Dates");
  static final ClassName FROM_SCRIPT = runtime("FromScript");
  static final ClassName INTERFACE = runtime("Interface");
  static final ClassName LEGACY_PROPERTIES = runtime("LegacyProperties");
  static final ClassName NUMBERS = runtime("Numbers");
  static final ClassName PROMISES = runtime("Promises");
  static final ClassName TO_SCRIPT = runtime("ToScript");
  static final ClassName TRAIT = runtime("Trait");
  static final ClassName HOSTED_LISTENER =
      ClassName.get("dev.pollard.events.internal", "HostedListener");
  static final ClassName ENVIRONMENT =
      ClassName.get("dev.pollard.html.internal.browsing", "Environment");
  static final ClassName PAGE = ClassName.get("dev.pollard.html.internal.browsing", "Page");

  private Names() {}

  /** The class that is generated for an interface, a dictionary or a callback. */
  static ClassName bindingOf(String definition) {
    return ClassName.get(PACKAGE, definition + "Binding");
  }

  private static ClassName runtime(String name) {
    return ClassName.get("dev.pollard.script.binding", name);
  }
}
