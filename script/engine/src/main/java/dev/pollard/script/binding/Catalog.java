package dev.pollard.script.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Every interface and namespace that script can see. A binding's class loads on first use. */
public final class Catalog {
  /**
   * What is known of an interface before it is loaded.
   *
   * @param javaClass the name of the class that implements it, if it has instances
   * @param conditions what a realm must meet to expose it
   * @param globals the properties of the global object that it adds
   */
  public record Listing(
      String name, @Nullable String javaClass, List<String> conditions, List<String> globals) {}

  private final List<Listing> listings;
  private final IntFunction<Binding> loader;
  private final BiFunction<Object, Class<?>, Object> dictionaries;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byClassName = new HashMap<>();
  private final Map<Class<?>, Optional<Interface>> byClass = new ConcurrentHashMap<>();
  private final Map<Integer, Interface> loaded = new ConcurrentHashMap<>();
  private final List<LazyGlobal> globals = new ArrayList<>();

  /** The loader makes the binding that has a given index in the list. */
  public Catalog(
      List<Listing> listings,
      IntFunction<Binding> loader,
      BiFunction<Object, Class<?>, Object> dictionaries) {
    this.listings = listings;
    this.loader = loader;
    this.dictionaries = dictionaries;
    for (int i = 0; i < listings.size(); i++) {
      Listing listing = listings.get(i);
      byName.put(listing.name(), i);
      if (listing.javaClass() != null) {
        byClassName.putIfAbsent(listing.javaClass(), i);
      }
      for (String global : listing.globals()) {
        globals.add(new LazyGlobal(global, listing));
      }
    }
  }

  /** Converts a JavaScript value to the {@code [Convertible]} dictionary of that class. */
  public Object toDictionary(Object value, Class<?> type) {
    return dictionaries.apply(value, type);
  }

  /** How a platform object is cloned, or null if it cannot be. */
  public @Nullable Serialization serializationOf(Object object) {
    Interface type = interfaceOf(object);
    return type == null ? null : type.serialization;
  }

  /** How an interface's instances are cloned, or null if the realm exposes no such interface. */
  public @Nullable Serialization serializationIn(BoundRealm realm, String name) {
    Integer index = byName.get(name);
    return index == null || !realm.meets(listings.get(index).conditions())
        ? null
        : load(index).serialization;
  }

  int size() {
    return listings.size();
  }

  List<LazyGlobal> globals() {
    return globals;
  }

  Interface named(String name) {
    return load(Objects.requireNonNull(byName.get(name), name));
  }

  /** The most derived interface that an object implements, or null if script cannot see it. */
  @Nullable Interface interfaceOf(Object object) {
    Optional<Interface> known = byClass.get(object.getClass());
    if (known == null) {
      known = search(object.getClass());
      byClass.put(object.getClass(), known);
    }
    return known.orElse(null);
  }

  private Optional<Interface> search(Class<?> derived) {
    for (Class<?> type = derived; type != null; type = type.getSuperclass()) {
      Integer index = byClassName.get(type.getName());
      if (index != null) {
        return Optional.of(load(index));
      }
    }
    return Optional.empty();
  }

  private Interface load(int index) {
    return loaded.computeIfAbsent(
        index, i -> new Interface(i, listings.get(i).name(), loader.apply(i)));
  }
}
