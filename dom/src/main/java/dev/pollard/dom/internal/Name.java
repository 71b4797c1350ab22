package dev.pollard.dom.internal;

import org.jspecify.annotations.Nullable;

/** The name of an element or attribute. Its parts are interned, so {@code ==} compares them. */
public final class Name {
  public static final Name[] NONE = {};

  private static final BoundedCache<String, Name> PLAIN = new BoundedCache<>(4096);

  public final @Nullable String namespace;
  public final @Nullable String prefix;
  public final String localName;
  public final String qualifiedName;

  /** The local name if there is no namespace, or else null: one comparison finds an attribute. */
  public final @Nullable String plainName;

  private Name(@Nullable String namespace, @Nullable String prefix, String localName) {
    this.namespace = Namespaces.normalize(namespace);
    this.prefix = prefix == null || prefix.isEmpty() ? null : prefix.intern();
    this.localName = localName.intern();
    this.qualifiedName =
        this.prefix == null ? this.localName : this.prefix.concat(":").concat(localName).intern();
    this.plainName = this.namespace == null ? this.localName : null;
  }

  /** A name in no namespace. It is not validated. */
  public static Name of(String localName) {
    Name name = PLAIN.get(localName);
    return name != null ? name : PLAIN.put(localName, new Name(null, null, localName));
  }

  /** A name that is not validated. An empty namespace or prefix counts as none. */
  public static Name of(@Nullable String namespace, @Nullable String prefix, String localName) {
    boolean plain =
        (namespace == null || namespace.isEmpty()) && (prefix == null || prefix.isEmpty());
    return plain ? of(localName) : new Name(namespace, prefix, localName);
  }

  /** Whether this is the given interned name, in no namespace. */
  public boolean is(String internedName) {
    return plainName == internedName;
  }

  @Override
  public String toString() {
    return qualifiedName;
  }
}
