package dev.pollard.html.internal.custom;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.engine.ScriptObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://html.spec.whatwg.org/#custom-element-definition">custom element
 * definition</a>.
 */
public final class Definition {
  final String name;
  final String localName;
  final ElementClass elementClass;

  /** The script's constructor, or null for a definition from Java. */
  final @Nullable ScriptObject constructor;

  /** The elements being upgraded, innermost last; null for one whose constructor has claimed it. */
  final List<@Nullable Element> constructionStack = new ArrayList<>();

  /** The type, with its prefix, that {@code createElementNS} is making. */
  @Nullable ElementType requestedType;

  private final Document document;

  Definition(
      Document document,
      String name,
      String localName,
      @Nullable ScriptObject constructor,
      ElementClass elementClass) {
    this.document = document;
    this.name = name;
    this.localName = localName;
    this.constructor = constructor;
    this.elementClass = elementClass;
  }

  public boolean isAutonomous() {
    return name.equals(localName);
  }

  /** The element being upgraded, or else a new one: the end of an HTML constructor. */
  Element elementUnderConstruction() {
    if (constructionStack.isEmpty()) {
      Element element =
          (requestedType != null ? requestedType : ElementType.html(localName)).create(document);
      requestedType = null;
      Tree.setIsValue(element, isAutonomous() ? null : name);
      CustomState.start(element, this).becomeCustom();
      return element;
    }
    Element element = constructionStack.set(constructionStack.size() - 1, null);
    if (element == null) {
      throw new IllegalArgumentException("<" + name + "> is constructed already");
    }
    return element;
  }
}
