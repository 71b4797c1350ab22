package dev.pollard.html.internal.custom;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A custom element that script defines. Its callbacks are read once, in an order that script can
 * see.
 */
final class ScriptElementClass implements ElementClass {
  private final ScriptObject constructor;
  private final Map<Callback, ScriptObject> callbacks = new EnumMap<>(Callback.class);
  private final Set<String> observedAttributes;
  private final Set<String> disabledFeatures;
  private final boolean formAssociated;

  ScriptElementClass(ScriptObject constructor) {
    this.constructor = constructor;
    if (!(constructor.read("prototype") instanceof ScriptObject prototype)
        || !prototype.isObject()) {
      throw new IllegalArgumentException("define: the constructor's prototype is not an object");
    }
    readCallbacks(prototype, EnumSet.range(Callback.CONNECTED, Callback.ATTRIBUTE_CHANGED));
    observedAttributes =
        has(Callback.ATTRIBUTE_CHANGED) ? readStrings(constructor, "observedAttributes") : Set.of();
    disabledFeatures = readStrings(constructor, "disabledFeatures");
    formAssociated = isTruthy(constructor.get("formAssociated"));
    if (formAssociated) {
      readCallbacks(
          prototype, EnumSet.range(Callback.FORM_ASSOCIATED, Callback.FORM_STATE_RESTORE));
    }
  }

  private void readCallbacks(ScriptObject prototype, Set<Callback> kinds) {
    for (Callback kind : kinds) {
      Object value = prototype.read(kind.method);
      if (value instanceof ScriptObject function && function.isCallable()) {
        callbacks.put(kind, function);
      } else if (value != ScriptValue.UNDEFINED) {
        throw new IllegalArgumentException("define: " + kind.method + " is not a function");
      }
    }
  }

  private static Set<String> readStrings(ScriptObject constructor, String property) {
    Object value = constructor.read(property);
    return value == ScriptValue.UNDEFINED
        ? Set.of()
        : Set.copyOf(constructor.host().realm().toDomStrings(value));
  }

  private static boolean isTruthy(@Nullable Object value) {
    return value instanceof Double number
        ? number != 0 && !number.isNaN()
        : value != null && !value.equals(false) && !value.equals("");
  }

  @Override
  public boolean isFormAssociated() {
    return formAssociated;
  }

  @Override
  public boolean disables(String feature) {
    return disabledFeatures.contains(feature);
  }

  @Override
  public boolean observes(String attribute) {
    return observedAttributes.contains(attribute);
  }

  @Override
  public boolean has(Callback callback) {
    return callbacks.containsKey(callback);
  }

  @Override
  public Object construct(Definition definition) {
    return constructor.construct();
  }

  @Override
  public void call(Element element, Callback callback, @Nullable Object... arguments) {
    Objects.requireNonNull(callbacks.get(callback)).callOn(element, arguments);
  }

  @Override
  public void report(Element element, Throwable exception) {
    Realm realm = constructor.host().realm();
    // What the standard throws about a faulty constructor is the page's error too.
    boolean ofStandard =
        exception instanceof DOMException || exception instanceof IllegalArgumentException;
    constructor
        .host()
        .reportException(ofStandard ? realm.toException(realm.toErrorValue(exception)) : exception);
  }
}
