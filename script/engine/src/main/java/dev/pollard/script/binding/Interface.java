package dev.pollard.script.binding;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An interface, namespace or callback interface, as all realms share it. */
public final class Interface {
  /** What script gets when it names one. */
  public enum Form {
    INTERFACE,
    GLOBAL_INTERFACE,
    NAMESPACE,
    CALLBACK_INTERFACE
  }

  final int index;
  final String name;
  final Binding binding;
  final List<Member> members = new ArrayList<>();
  final List<Member> factories = new ArrayList<>();
  final Map<TruffleString, Object> constants = new LinkedHashMap<>();
  Form form = Form.INTERFACE;
  @Nullable String parent;
  @Nullable Member constructor;
  boolean htmlConstructor;
  boolean valueIterable;
  boolean arrayIterator;
  @Nullable TruffleString asyncIterator;
  @Nullable CollectionMembers collection;
  @Nullable Serialization serialization;
  @Nullable Function<Object, PairCursor> pairs;
  @Nullable LegacyProperties legacy;
  private Class<?> javaClass = Void.class;

  Interface(int index, String name, Binding binding) {
    this.index = index;
    this.name = name;
    this.binding = binding;
    binding.declare(this);
  }

  /** Says what this is, if it is not an ordinary interface. */
  public void form(Form form) {
    this.form = form;
  }

  /** Names the Java class of the instances. */
  public void implementedBy(Class<?> javaClass) {
    this.javaClass = javaClass;
  }

  /** Names the inherited interface. */
  public void inherits(String parent) {
    this.parent = parent;
  }

  /** Adds a constant. */
  public void constant(String name, double value) {
    constants.put(Strings.fromJavaString(name), JSRuntime.doubleToNarrowestNumber(value));
  }

  /** Adds an attribute. If it is writable, its setter has the next number. */
  public Member attribute(String name, int getter) {
    return add(members, new Member(this, name, getter, -1));
  }

  /** Adds all the overloads of an operation. */
  public Member operation(String name, int function, int length) {
    return add(members, new Member(this, name, function, length));
  }

  /** Adds all the overloads of the constructor. */
  public void constructor(int function, int length) {
    constructor = new Member(this, name, function, length);
  }

  /** Adds the constructor that custom elements call. */
  public void htmlConstructor() {
    htmlConstructor = true;
  }

  /** Adds a legacy factory function, such as {@code Image}. */
  public void factory(String name, int function, int length) {
    add(factories, new Member(this, name, function, length));
  }

  /** Adds the methods of {@code iterable<V>}. */
  public void valueIterable() {
    valueIterable = true;
  }

  /** Adds the methods of {@code iterable<K, V>}, which read an instance's pairs at each step. */
  public <S> void pairIterable(Class<S> owner, Function<S, List<? extends Map.Entry<?, ?>>> pairs) {
    this.pairs = self -> PairCursor.byIndex(() -> pairs.apply(owner.cast(self)));
  }

  /** Adds the members of {@code setlike<T>}. */
  public <S, T> void setlike(
      Class<S> owner, Function<S, Set<T>> items, Function<Object, T> conversion, boolean readOnly) {
    collection = new Setlike<>(owner, items, conversion, readOnly);
    pairs = collection::newCursor;
  }

  /** Adds the members of {@code maplike<K, V>}. */
  public <S, K, V> void maplike(
      Class<S> owner,
      Function<S, Map<K, V>> entries,
      Function<Object, K> keys,
      Function<Object, V> values,
      boolean readOnly) {
    collection = new Maplike<>(owner, entries, keys, values, readOnly);
    pairs = collection::newCursor;
  }

  /** Lets a structured clone copy the instances. */
  public <S> void serializable(
      Class<S> owner,
      BiConsumer<S, CloneWriter> write,
      BiFunction<CloneReader, Environment, Object> read) {
    serialization =
        new Serialization(name, (self, out) -> write.accept(owner.cast(self), out), read);
  }

  /** Lets {@code for…of} go through the indexed properties. */
  public void arrayIterator() {
    arrayIterator = true;
  }

  /** Lets {@code for await} call the operation. */
  public void asyncIterator(String operation) {
    asyncIterator = Strings.fromJavaString(operation);
  }

  /** Gives the instances indexed or named properties. */
  public void legacyProperties(LegacyProperties legacy) {
    this.legacy = legacy;
  }

  Class<?> javaClass() {
    return javaClass;
  }

  private static Member add(List<Member> list, Member member) {
    list.add(member);
    return member;
  }
}
