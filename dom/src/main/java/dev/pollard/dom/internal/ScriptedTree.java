package dev.pollard.dom.internal;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Comment;
import dev.pollard.dom.DOMStringMap;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.ElementCreationOptions;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.NamedNodeMap;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.Text;
import dev.pollard.webidl.internal.Global;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Members that only script needs: constructors, older signatures and supported property names. */
public final class ScriptedTree {
  private ScriptedTree() {}

  public static Collection<String> supportedNames(HTMLCollection<?> collection) {
    Set<String> names = new LinkedHashSet<>();
    for (Element element : collection) {
      names.add(element.getId());
      if (Tree.type(element).htmlName != null) {
        names.add(Objects.requireNonNullElse(Tree.attribute(element, "name"), ""));
      }
    }
    names.remove("");
    return names;
  }

  public static Collection<String> supportedNames(NamedNodeMap attributes) {
    Set<String> names = new LinkedHashSet<>();
    for (Attr attr : attributes) {
      // A name with capitals on an HTML element cannot be looked up, so it is not listed.
      Attr found = attributes.getNamedItem(attr.getName());
      if (found != null && found.getName().equals(attr.getName())) {
        names.add(attr.getName());
      }
    }
    return names;
  }

  public static Collection<String> supportedNames(DOMStringMap dataset) {
    return dataset.toMap().keySet();
  }

  public static Element createElement(Document document, String localName, Object options) {
    return document.createElement(localName, creationOptions(options));
  }

  public static Element createElementNS(
      Document document, @Nullable String namespace, String qualifiedName, Object options) {
    return document.createElementNS(namespace, qualifiedName, creationOptions(options));
  }

  /** Script sees the standard's order of steps, where Java refuses before it changes anything. */
  public static void surroundContents(Range range, Node newParent) {
    Tree.ACCESS.surroundContents(range, newParent);
  }

  /** A string in the options' place is left from an early design, and is ignored. */
  private static ElementCreationOptions creationOptions(Object options) {
    return options instanceof ElementCreationOptions given ? given : ElementCreationOptions.DEFAULT;
  }

  /** {@code new Document()}. */
  public static final class NewDocument {
    private NewDocument() {}

    public static Document create(Global global) {
      Document document = new Document();
      Tree.state(document).global = global;
      return document;
    }
  }

  /** {@code new DocumentFragment()}. */
  public static final class NewFragment {
    private NewFragment() {}

    public static DocumentFragment create(Document document) {
      return document.createDocumentFragment();
    }
  }

  /** {@code new Text()}. */
  public static final class NewText {
    private NewText() {}

    public static Text create(Document document, String data) {
      return document.createTextNode(data);
    }
  }

  /** {@code new Comment()}. */
  public static final class NewComment {
    private NewComment() {}

    public static Comment create(Document document, String data) {
      return document.createComment(data);
    }
  }
}
