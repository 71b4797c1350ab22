package dev.pollard.script.binding;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The indexed and named properties of a legacy platform object. A generated subclass overrides the
 * methods that its {@link Ability abilities} call for. Values are JavaScript values.
 */
public abstract class LegacyProperties {
  /** What an interface declares. */
  public enum Ability {
    GET_INDEXED,
    SET_INDEXED,
    GET_NAMED,
    SET_NAMED,
    DELETE_NAMED,
    OVERRIDE_BUILT_INS,
    UNENUMERABLE_NAMES,
    CE_REACTIONS
  }

  private final Set<Ability> abilities;

  protected LegacyProperties(Ability first, Ability... others) {
    abilities = EnumSet.of(first, others);
  }

  final boolean can(Ability ability) {
    return abilities.contains(ability);
  }

  protected int length(Object object) {
    return 0;
  }

  protected Object item(BoundRealm realm, Object object, int index) {
    throw new AssertionError("no indexed getter");
  }

  protected void setItem(BoundRealm realm, Object object, int index, Object value) {
    throw new AssertionError("no indexed setter");
  }

  protected Collection<String> supportedNames(Object object) {
    return List.of();
  }

  /** The Java value of a named property, or null if the name is not supported. */
  protected @Nullable Object named(BoundRealm realm, Object object, String name) {
    return null;
  }

  protected void setNamed(BoundRealm realm, Object object, String name, Object value) {
    throw new AssertionError("no named setter");
  }

  protected void deleteNamed(BoundRealm realm, Object object, String name) {
    throw new AssertionError("no named deleter");
  }
}
