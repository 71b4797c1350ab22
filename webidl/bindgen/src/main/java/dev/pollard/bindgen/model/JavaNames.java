package dev.pollard.bindgen.model;

import javax.lang.model.SourceVersion;

/** How the names of IDL members are spelled in Java. */
public final class JavaNames {
  private JavaNames() {}

  /** {@code getHref} for {@code href}; a name such as {@code isConnected} stays as it is. */
  public static String getter(Declared member) {
    String name = base(member);
    return name.matches("is[A-Z].*") ? name : "get" + capitalized(name);
  }

  public static String setter(Declared member) {
    return "set" + capitalized(base(member));
  }

  /** The name of an operation's method or of a field's builder method. */
  public static String method(Declared member) {
    String name = base(member);
    return SourceVersion.isKeyword(name) ? name + "Value" : name;
  }

  private static String base(Declared member) {
    return member.value("ImplementedAs", member.name());
  }

  private static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
