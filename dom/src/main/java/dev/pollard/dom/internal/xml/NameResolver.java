package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Namespaces;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives the names in start tags their <a href="https://www.w3.org/TR/xml-names/">namespaces</a>.
 */
final class NameResolver {
  /** With the prefix after it, the namespace that lenient parsing gives an undeclared prefix. */
  private static final String UNDECLARED = "urn:undeclared-prefix:";

  private static final int MOST_KEPT = 4096;

  private record Key(String namespace, String qualifiedName) {}

  private final XmlInput in;
  private final PrefixScope scope = new PrefixScope();
  private final Map<Key, Name> names = new HashMap<>();
  private final Map<Name, ElementType> types = new HashMap<>();

  NameResolver(XmlInput in) {
    this.in = in;
  }

  /** Enters an element, and takes the declarations among its attributes. */
  void enter(Map<String, String> attributes) {
    scope.enter();
    attributes.forEach(
        (name, value) -> {
          if (isDeclaration(name)) {
            declare(name.equals("xmlns") ? "" : name.substring("xmlns:".length()), value);
          }
        });
  }

  void leave() {
    scope.leave();
  }

  private static boolean isDeclaration(String name) {
    return name.equals("xmlns") || name.startsWith("xmlns:");
  }

  private void declare(String prefix, String namespace) {
    if (prefix.equals("xmlns")
        || namespace.equals(Namespaces.XMLNS)
        || prefix.equals("xml") != namespace.equals(Namespaces.XML)) {
      throw in.error("the prefix \"" + prefix + "\" cannot stand for \"" + namespace + "\"");
    }
    if (namespace.isEmpty() && !prefix.isEmpty()) {
      in.forgive("the prefix \"" + prefix + "\" is declared with no namespace");
    } else {
      scope.declare(prefix, namespace);
    }
  }

  ElementType element(String qualifiedName) {
    if (qualifiedName.startsWith("xmlns:")) {
      throw in.error("an element cannot have the prefix \"xmlns\"");
    }
    return types.computeIfAbsent(
        name(qualifiedName, Objects.toString(scope.namespaceOf(""), "")), ElementType::of);
  }

  Name[] attributes(Set<String> qualifiedNames) {
    if (qualifiedNames.isEmpty()) {
      return Name.NONE;
    }
    Name[] resolved = new Name[qualifiedNames.size()];
    Set<Key> namespaced = new HashSet<>(0);
    int count = 0;
    for (String qualifiedName : qualifiedNames) {
      Name name = name(qualifiedName, qualifiedName.equals("xmlns") ? Namespaces.XMLNS : "");
      if (name.namespace != null && !namespaced.add(new Key(name.namespace, name.localName))) {
        throw in.error("the attribute \"" + qualifiedName + "\" is given under two prefixes");
      }
      resolved[count++] = name;
    }
    return resolved;
  }

  private Name name(String qualifiedName, String unprefixed) {
    int colon = qualifiedName.indexOf(':');
    if (colon == 0) {
      throw in.error("the name \"" + qualifiedName + "\" starts with a colon");
    }
    String prefix = colon < 0 ? null : qualifiedName.substring(0, colon);
    String namespace = prefix == null ? unprefixed : scope.namespaceOf(prefix);
    if (namespace == null) {
      in.forgive("the prefix \"" + prefix + "\" is not declared");
      namespace = UNDECLARED + prefix;
    }
    if (names.size() > MOST_KEPT) {
      names.clear();
      types.clear();
    }
    return names.computeIfAbsent(
        new Key(namespace, qualifiedName),
        key -> {
          String localName = qualifiedName.substring(colon + 1);
          if (localName.contains(":") || !NameRules.isXmlName(localName)) {
            throw in.error("\"" + qualifiedName + "\" is not a prefix and a name");
          }
          return Name.of(key.namespace, prefix, localName);
        });
  }
}
