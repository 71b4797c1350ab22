package dev.pollard.cli;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.HTMLDocument;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The prefixes that XPath on the command line knows: those that the document declares anywhere. */
final class DocumentPrefixes {
  /** Stands for the default namespace, for which XPath 1.0 has no other way. */
  private static final String DEFAULT = "_";

  private final Document document;
  private final Map<String, String> namespaces = new HashMap<>();

  DocumentPrefixes(Document document) {
    this.document = document;
  }

  @Nullable String lookUp(@Nullable String prefix) {
    if (namespaces.isEmpty()) {
      document.querySelectorAll("*").forEach(this::note);
      namespaces.putIfAbsent("svg", "http://www.w3.org/2000/svg");
      namespaces.putIfAbsent("math", "http://www.w3.org/1998/Math/MathML");
    }
    return namespaces.get(prefix);
  }

  private void note(Element element) {
    note(Objects.requireNonNullElse(element.getPrefix(), DEFAULT), element.getNamespaceURI());
    for (String name : element.getAttributeNames()) {
      int colon = name.indexOf(':');
      if (name.startsWith("xmlns:")) {
        note(name.substring(colon + 1), element.getAttribute(name));
      } else if (colon > 0) {
        Attr attribute = Objects.requireNonNull(element.getAttributeNode(name));
        note(name.substring(0, colon), attribute.getNamespaceURI());
      }
    }
  }

  private void note(String prefix, @Nullable String namespace) {
    if (namespace != null) {
      namespaces.putIfAbsent(prefix, namespace);
    }
  }

  /** Why an expression may have found nothing, if it names an element of a default namespace. */
  Optional<String> explainMiss(String expression) {
    if (document instanceof HTMLDocument) {
      return Optional.empty();
    }
    Set<String> names =
        Pattern.compile("'[^']*'|\"[^\"]*\"|[-.:@\\p{L}\\p{N}_]+")
            .matcher(expression.replace("::", " "))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    return document.querySelectorAll("*").stream()
        .filter(element -> element.getPrefix() == null && element.getNamespaceURI() != null)
        .filter(element -> names.contains(element.getLocalName()))
        .findFirst()
        .map(this::explain);
  }

  private String explain(Element element) {
    String name = element.getLocalName();
    return element
        + " is in the default namespace "
        + element.getNamespaceURI()
        + ", and in XPath a name without a prefix matches only what is in none; write "
        + (Objects.equals(lookUp(DEFAULT), element.getNamespaceURI()) ? "_:" + name + " or " : "")
        + "*[local-name()='"
        + name
        + "']";
  }
}
