package dev.pollard.bindgen.model;

import java.util.List;

/** What stands at the top level of an IDL file. */
public sealed interface Definition extends Declared
    permits Container,
        Definition.Enumeration,
        Definition.Callback,
        Definition.Typedef,
        Definition.Includes {

  /** The Java package, from {@code [Package]} or from the file's {@code // @package} line. */
  default String javaPackage() {
    String name = value("Package");
    if (name == null) {
      throw new IdlException(
          position(), name() + " has no Java package: put \"// @package NAME\" above it");
    }
    return name;
  }

  /** The Java type's qualified name, which {@code [ImplementedAs]} can give in part or whole. */
  default String javaName() {
    String name = value("ImplementedAs", name());
    return name.contains(".") ? name : javaPackage() + "." + name;
  }

  /** {@code enum ShadowRootMode { "open", "closed" };} */
  record Enumeration(Header header, List<String> constants) implements Definition {
    /** Whether Java sees a generated enum, with {@code of(String)} and {@code getValue()}. */
    public boolean isJavaEnum() {
      return has("JavaEnum");
    }
  }

  /** {@code callback VoidFunction = undefined ();} */
  record Callback(Header header, IdlType returnType, List<Argument> arguments)
      implements Definition {}

  /** {@code typedef double DOMHighResTimeStamp;} */
  record Typedef(Header header, IdlType type) implements Definition {}

  /** {@code Element includes ParentNode;} Its name is that of the interface. */
  record Includes(Header header, String mixin) implements Definition {}
}
