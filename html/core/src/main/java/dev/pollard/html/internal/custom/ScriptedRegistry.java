package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.custom.CustomElementRegistry;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The registry as script sees it, with classes for definitions. */
public final class ScriptedRegistry {
  private ScriptedRegistry() {}

  public static CustomElementRegistry getCustomElements(Window window) {
    return Definitions.registry(window.getDocument());
  }

  public static void define(
      CustomElementRegistry registry,
      String name,
      Object function,
      ElementDefinitionOptions options) {
    if (!(function instanceof ScriptObject constructor) || !constructor.isConstructor()) {
      throw new IllegalArgumentException("define: the second argument is not a constructor");
    }
    Definitions definitions = Definitions.of(registry);
    Page page = Page.of(definitions.document);
    if (page != null) {
      page.realm().agent().setElementReactions(Reactions.BRACKETS);
      page.realm()
          .setElementConstructor((newTarget, active) -> prepare(definitions, newTarget, active));
    }
    definitions.define(
        name, options.getExtends(), constructor, () -> new ScriptElementClass(constructor));
  }

  public static Object get(CustomElementRegistry registry, String name) {
    Definition definition = Definitions.of(registry).byName(name);
    return definition == null || definition.constructor == null
        ? ScriptValue.UNDEFINED
        : definition.constructor;
  }

  public static @Nullable String getName(CustomElementRegistry registry, Object constructor) {
    Definition definition = Definitions.of(registry).byConstructor(constructor);
    return definition == null ? null : definition.name;
  }

  public static CompletableFuture<@Nullable Object> whenDefined(
      CustomElementRegistry registry, String name) {
    return Definitions.of(registry).whenDefined(name);
  }

  private static Supplier<Element> prepare(
      Definitions definitions, ScriptObject newTarget, Class<?> activeInterface) {
    Definition definition = definitions.byConstructor(newTarget);
    if (definition == null) {
      throw new IllegalArgumentException(
          "Illegal constructor: the class is not a defined custom element");
    }
    Class<?> expected =
        definition.isAutonomous()
            ? HTMLElement.class
            : ElementType.html(definition.localName).create(definitions.document).getClass();
    if (activeInterface != expected) {
      throw new IllegalArgumentException(
          "Illegal constructor: <" + definition.name + "> must extend " + expected.getSimpleName());
    }
    return definition::elementUnderConstruction;
  }
}
