package dev.pollard.html.internal.custom;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.custom.CustomElementRegistry;
import dev.pollard.html.elements.HTMLUnknownElement;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The contents of a document's {@link CustomElementRegistry}. */
public final class Definitions {
  public static final SparseField<CustomElementRegistry, Definitions> OF_REGISTRY =
      new SparseField<>();
  private static final SparseField<Document, CustomElementRegistry> REGISTRY = new SparseField<>();

  final Document document;

  private final Map<String, Definition> byName = new HashMap<>();
  private final Map<ScriptObject, Definition> byConstructor = new HashMap<>();
  private final Map<String, CompletableFuture<@Nullable Object>> awaited = new HashMap<>();
  private boolean defining;

  private Definitions(Document document) {
    this.document = document;
  }

  /** The document's registry, made on first use. */
  public static CustomElementRegistry registry(Document document) {
    return REGISTRY.getOrCreate(document, d -> new CustomElementRegistry(new Definitions(d)));
  }

  public static Definitions of(CustomElementRegistry registry) {
    return Objects.requireNonNull(OF_REGISTRY.get(registry));
  }

  /**
   * <a href="https://html.spec.whatwg.org/#look-up-a-custom-element-definition">Looks one up</a>.
   */
  public static @Nullable Definition lookUp(
      Document document, ElementType type, @Nullable String is) {
    String localName = type.htmlName;
    CustomElementRegistry registry =
        localName == null || (is == null && localName.indexOf('-') < 0)
            ? null
            : REGISTRY.get(document);
    if (registry == null) {
      return null;
    }
    Map<String, Definition> all = of(registry).byName;
    Definition definition = all.get(localName);
    definition = definition != null && definition.isAutonomous() ? definition : all.get(is);
    return definition != null && definition.localName.equals(localName) ? definition : null;
  }

  public @Nullable Definition byName(String name) {
    return byName.get(name);
  }

  @Nullable Definition byConstructor(Object constructor) {
    return constructor instanceof ScriptObject function ? byConstructor.get(function) : null;
  }

  /** <a href="https://html.spec.whatwg.org/#element-definition">Defines an element</a>. */
  public void define(
      String name,
      @Nullable String base,
      @Nullable ScriptObject constructor,
      Supplier<ElementClass> read) {
    checkName("define", name);
    refuseIf(byName.containsKey(name), "\"" + name + "\" is defined already");
    refuseIf(byConstructor.containsKey(constructor), "the constructor has another name already");
    refuseIf(
        base != null
            && (NameRules.isCustomElementName(base)
                || ElementType.html(base).create(document) instanceof HTMLUnknownElement),
        "\"" + base + "\" is not a built-in element");
    refuseIf(defining, "another definition is being read");
    Definition definition;
    defining = true;
    try {
      definition =
          new Definition(document, name, base != null ? base : name, constructor, read.get());
    } finally {
      defining = false;
    }
    byName.put(name, definition);
    if (constructor != null) {
      byConstructor.put(constructor, definition);
    }
    CustomElementHooks.install(document);
    Reactions.around(
        () -> {
          for (Node node = document;
              node != null;
              node = Traversal.nextShadowIncluding(node, document)) {
            if (node instanceof Element element
                && definition.localName.equals(element.getLocalName())
                && lookUp(document, Tree.type(element), Tree.isValue(element)) == definition) {
              Upgrade.attempt(element);
            }
          }
          CompletableFuture<@Nullable Object> promise = awaited.remove(name);
          if (promise != null) {
            promise.complete(constructor);
          }
        });
  }

  CompletableFuture<@Nullable Object> whenDefined(String name) {
    checkName("whenDefined", name);
    Definition definition = byName.get(name);
    return definition != null
        ? CompletableFuture.completedFuture(definition.constructor)
        : awaited.computeIfAbsent(name, n -> new CompletableFuture<>());
  }

  private static void checkName(String operation, String name) {
    if (!NameRules.isCustomElementName(name)) {
      throw new DOMException(
          operation
              + ": \""
              + name
              + "\" is not a custom element name, which has a hyphen and no capitals",
          DOMException.SYNTAX_ERROR);
    }
  }

  private static void refuseIf(boolean condition, String why) {
    if (condition) {
      throw new DOMException("define: " + why, DOMException.NOT_SUPPORTED_ERROR);
    }
  }
}
