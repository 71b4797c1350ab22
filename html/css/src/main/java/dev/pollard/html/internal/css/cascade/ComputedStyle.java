package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.cascade.Cascade.Winner;
import dev.pollard.html.internal.css.cascade.SharedStyles.Role;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.ParsedText;
import dev.pollard.html.internal.css.values.Property;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Shorthand;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.css.values.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The computed values of any number of like elements. Each is worked out when it is first asked
 * for, and never changes.
 *
 * <p>Inherited values are held by a second style, which has only those. Children refer to that one,
 * so a change to a parent's size or position leaves their styles as they are.
 */
public final class ComputedStyle {
  private static final Longhand FONT_SIZE = PropertyTable.longhand("font-size");
  private static final Longhand DIRECTION = PropertyTable.longhand("direction");

  private final StyleContext context;
  private final SharedStyles.Key key;
  private final ComputedStyle inheritable;
  private final ComputedStyle ofRoot;
  private final boolean passesContainerUnits;
  private final IdentityHashMap<Longhand, Value> values = new IdentityHashMap<>(4);
  private @Nullable CustomProperties customProperties;
  private @Nullable ComputedStyle anonymous;
  private @Nullable IdentityHashMap<Class<?>, Object> derived;

  /** What the font's family has made of its size, or NaN if a length set the size. */
  double fontScale = Double.NaN;

  /**
   * @param inheritable null for the style that holds inherited values
   */
  ComputedStyle(StyleContext context, SharedStyles.Key key, @Nullable ComputedStyle inheritable) {
    this.context = context;
    this.key = key;
    this.inheritable = inheritable == null ? this : inheritable;
    ComputedStyle parent = key.parent();
    ofRoot = parent == null ? this.inheritable : parent.ofRoot;
    passesContainerUnits =
        key.cascade().hasContainerUnits(null) || (parent != null && parent.passesContainerUnits());
  }

  /** The computed value of a physical longhand. */
  public Value get(Longhand longhand) {
    if (longhand.isInherited() && inheritable != this) {
      return inheritable.get(longhand);
    }
    Value value = values.get(longhand);
    if (value != null) {
      return value;
    }
    Winner winner = winner(longhand);
    if (winner == null && !longhand.isInherited()) {
      // Not kept, since most properties of most elements have their initial values.
      return Adjustments.apply(
          this, longhand, ComputedValues.compute(this, longhand, longhand.initial(), null));
    }
    value = Adjustments.apply(this, longhand, compute(longhand, winner));
    values.put(longhand, value);
    return value;
  }

  /** The computed value of a physical property as text, or nothing if it has none. */
  public String value(String name) {
    Property property = PropertyTable.find(name);
    if (property instanceof Shorthand shorthand) {
      return shorthand.serialize(
          shorthand.longhands().stream().map(part -> get(part).text()).toList(), true);
    }
    return property instanceof Longhand longhand
        ? get(longhand).text()
        : Objects.requireNonNullElse(variable(name), "");
  }

  public double fontSize() {
    return get(FONT_SIZE).number();
  }

  /** Whether the element is floated or absolutely positioned. */
  public boolean isOutOfFlow() {
    return Adjustments.isOutOfFlow(this);
  }

  /** The {@code display} before a float, a position or a container has made it a block. */
  public String specifiedDisplay() {
    return unadjusted(PropertyTable.longhand("display")).text();
  }

  /** The physical longhands that some declaration sets. The others are inherited or initial. */
  public List<Longhand> declared() {
    List<Longhand> declared = new ArrayList<>();
    for (String name : key.cascade().winners().keySet()) {
      if (PropertyTable.find(name) instanceof Longhand longhand) {
        declared.add(LogicalProperties.physicalFor(longhand, this));
      }
    }
    return declared;
  }

  /** The style of an anonymous box inside the element: inherited values, and initial ones. */
  public ComputedStyle anonymous() {
    if (inheritable != this) {
      return inheritable.anonymous();
    }
    if (anonymous == null) {
      anonymous =
          new ComputedStyle(
              context, new SharedStyles.Key(Cascade.EMPTY, this, Role.ELEMENT, null), this);
    }
    return anonymous;
  }

  /** Whether this is the style of anonymous boxes. */
  public boolean isAnonymous() {
    return inheritable.anonymous == this;
  }

  /** Something that is made from this style alone, and so is made once for all its elements. */
  public <T> T derived(Class<T> type, Function<ComputedStyle, T> make) {
    if (derived == null) {
      derived = new IdentityHashMap<>(2);
    }
    Object made = derived.get(type);
    if (made == null) {
      made = make.apply(this);
      derived.put(type, made);
    }
    return type.cast(made);
  }

  /**
   * The style that holds the inherited values. Two styles with the same one agree on all of them.
   */
  public ComputedStyle inheritable() {
    return inheritable;
  }

  /** Whether a declaration may start a transition or an animation. */
  public boolean mayAnimate() {
    return key.cascade().mayAnimate();
  }

  /** The physical property that a longhand stands for here, which may be itself. */
  public Longhand physical(Longhand longhand) {
    return LogicalProperties.physicalFor(longhand, this);
  }

  /** Whether a custom property that children inherit may hold container units. */
  boolean passesContainerUnits() {
    return inheritable.passesContainerUnits;
  }

  boolean isRightToLeft() {
    return get(DIRECTION).is("rtl");
  }

  /** The value of a custom property, or null if it has none. */
  @Nullable String variable(String name) {
    boolean ownOrInherited =
        key.cascade().get(name) != null || CustomProperties.inherits(context, name);
    return ownOrInherited
        ? inheritable.customProperties().get(name)
        : CustomProperties.initial(context, name);
  }

  CustomProperties customProperties() {
    if (customProperties == null) {
      customProperties = new CustomProperties(this);
    }
    return customProperties;
  }

  StyleContext context() {
    return context;
  }

  Cascade cascade() {
    return key.cascade();
  }

  Role role() {
    return key.role();
  }

  @Nullable ContainerSize container() {
    return key.container();
  }

  /** The parent's inherited values, or all its values if a declaration here may ask for them. */
  @Nullable ComputedStyle parent() {
    return key.parent();
  }

  /** The inherited values of the document's root element. */
  ComputedStyle ofRoot() {
    return ofRoot;
  }

  /** The parent's value, or null at the top. */
  @Nullable Value inherited(Longhand longhand) {
    ComputedStyle source = sourceOf(longhand);
    if (source != null && !source.values.containsKey(longhand)) {
      // From the top down, so that the stack stays shallow however deep the tree is.
      Deque<ComputedStyle> pending = new ArrayDeque<>();
      for (ComputedStyle style = source;
          style != null && !style.values.containsKey(longhand);
          style = style.sourceOf(longhand)) {
        pending.push(style);
      }
      pending.forEach(style -> style.values.put(longhand, style.get(longhand)));
    }
    return source == null ? null : source.values.get(longhand);
  }

  private @Nullable ComputedStyle sourceOf(Longhand longhand) {
    ComputedStyle parent = key.parent();
    if (parent != null && longhand.isInherited()) {
      return parent.inheritable;
    }
    return key.cascade().inheritsExplicitly() ? parent : null;
  }

  private @Nullable Winner winner(Longhand longhand) {
    Winner physical = key.cascade().get(longhand.name());
    String logicalName = LogicalProperties.logicalFor(longhand, this);
    Winner logical = logicalName == null ? null : key.cascade().get(logicalName);
    return logical != null && (physical == null || logical.rank() > physical.rank())
        ? logical
        : physical;
  }

  /** The computed value before other properties have had their say. */
  Value unadjusted(Longhand longhand) {
    return compute(longhand, winner(longhand));
  }

  /** What the declaration would compute to on this element. */
  Value compute(Longhand longhand, @Nullable Winner winner) {
    String specified = winner == null ? "unset" : substituted(winner.declaration());
    boolean inherits =
        specified.equals("inherit") || (longhand.isInherited() && specified.equals("unset"));
    Value value = inherits ? inherited(longhand) : null;
    if (value == null) {
      String text = Declaration.isWideKeyword(specified) ? longhand.initial() : specified;
      value = ComputedValues.compute(this, longhand, text, winner == null ? null : winner.base());
    }
    return longhand == FONT_SIZE
        ? FontValues.fitToFamily(this, value, inherits ? "100%" : specified)
        : value;
  }

  /** The value with its variables substituted: {@code unset} if that leaves it invalid. */
  private String substituted(Declaration declaration) {
    Property property = declaration.unparsedAs();
    if (property == null) {
      return declaration.value();
    }
    String text = Variables.substitute(declaration.value(), this::variable);
    if (text != null) {
      for (Declaration part : ParsedText.declarations(property.name(), text, false)) {
        if (part.name().equals(declaration.name()) && !part.value().startsWith("revert")) {
          return part.value();
        }
      }
    }
    return "unset";
  }
}
