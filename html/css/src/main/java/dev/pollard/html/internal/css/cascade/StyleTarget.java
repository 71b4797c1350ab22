package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.SharedStyles.Role;
import dev.pollard.html.internal.css.sheets.KeyframesRule;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element or one of its pseudo-elements, with its rules and its style before and after
 * animation.
 */
public final class StyleTarget {
  private static final Longhand DISPLAY = PropertyTable.longhand("display");

  private final ElementStyle owner;
  private final @Nullable String pseudo;

  /** What this inherits from: the parent, or the element of a pseudo-element. */
  private final @Nullable StyleTarget parent;

  private List<MatchedBlock> matched;
  private ComputedStyle base;
  private ComputedStyle style;
  private boolean rendered;

  /** Whether children are flex or grid items. */
  private boolean holdsItems;

  /** Whether a child has said {@code inherit}, and so may depend on any value here. */
  private boolean hasExplicitHeirs;

  StyleTarget(
      ElementStyle owner,
      @Nullable String pseudo,
      @Nullable StyleTarget parent,
      List<MatchedBlock> matched) {
    this.owner = owner;
    this.pseudo = pseudo;
    this.parent = parent;
    this.matched = matched;
    base = unanimated(matched);
    style = base;
    animate(null);
  }

  public Element element() {
    return owner.element();
  }

  /** The name of the pseudo-element without colons, or null for the element itself. */
  public @Nullable String pseudo() {
    return pseudo;
  }

  /** The style without any animation, its own or an ancestor's. */
  public ComputedStyle base() {
    return base;
  }

  public boolean isParentRendered() {
    return parent == null || parent.rendered;
  }

  /** The unanimated style if these declarations, as of a keyframe, were the last to apply. */
  public ComputedStyle with(DeclarationBlock block) {
    List<MatchedBlock> blocks = new ArrayList<>(matched);
    blocks.add(new MatchedBlock(block, null, MatchedBlock.Origin.AUTHOR, Integer.MIN_VALUE, 0));
    return unanimated(blocks);
  }

  /** The style that {@code @starting-style} rules give, or null if none applies. */
  public @Nullable ComputedStyle startingStyle() {
    if (!owner.resolver().rulesOf(owner.root()).index().hasStartingStyles()) {
      return null;
    }
    List<MatchedBlock> blocks = RuleMatcher.matchAtStart(owner, pseudo);
    return blocks.equals(matched) ? null : unanimated(blocks);
  }

  /**
   * The {@code @keyframes} with this name in the element's shadow tree, its own tree, or one around
   * that.
   */
  public @Nullable KeyframesRule keyframes(String name) {
    Node root = Objects.requireNonNullElse(Tree.shadowRoot(element()), owner.root());
    KeyframesRule rule = owner.resolver().rulesOf(root).index().keyframes(name);
    while (rule == null && root instanceof ShadowRoot shadow) {
      root = shadow.getHost().getRootNode();
      rule = owner.resolver().rulesOf(root).index().keyframes(name);
    }
    return rule;
  }

  ComputedStyle style() {
    return style;
  }

  boolean isRendered() {
    return rendered;
  }

  void setMatched(List<MatchedBlock> matched) {
    this.matched = matched;
  }

  /** Computes the styles again, and says whether those of children must be too. */
  boolean recompute() {
    ComputedStyle oldBase = base;
    ComputedStyle old = style;
    boolean heldItems = holdsItems;
    boolean wasRendered = rendered;
    base = unanimated(matched);
    animate(wasRendered ? oldBase : null);
    return base.inheritable() != oldBase.inheritable()
        || style.inheritable() != old.inheritable()
        || holdsItems != heldItems
        || rendered != wasRendered
        || (hasExplicitHeirs && (style != old || base != oldBase));
  }

  private void animate(@Nullable ComputedStyle before) {
    Animator animator = owner.resolver().animatorFor(base);
    Animator.Values values = animator == null ? null : animator.update(this, before);
    ComputedStyle inherited = parent == null ? null : parent.style;
    SharedStyles shared = owner.resolver().shared();
    if (values != null) {
      Cascade cascade =
          base.cascade()
              .withAnimated(values.ofTransitions(), true)
              .withAnimated(values.ofAnimations(), false);
      style = shared.styleFor(cascade, inherited, role(), this::containerUnits);
    } else {
      style =
          parent == null || parent.style == parent.base
              ? base
              : shared.styleFor(matched, inherited, role(), this::containerUnits);
    }
    String display = style.get(DISPLAY).text();
    rendered = isParentRendered() && !display.equals("none");
    holdsItems =
        display.equals("contents")
            ? parent != null && parent.holdsItems
            : display.endsWith("flex") || display.endsWith("grid") || display.endsWith("math");
    if (parent != null) {
      parent.hasExplicitHeirs |= base.cascade().inheritsExplicitly();
    }
  }

  private ComputedStyle unanimated(List<MatchedBlock> blocks) {
    return owner
        .resolver()
        .shared()
        .styleFor(blocks, parent == null ? null : parent.base, role(), this::containerUnits);
  }

  private ContainerSize containerUnits() {
    return owner.resolver().containers().unitsFrom(owner.containerFor(pseudo));
  }

  private Role role() {
    if (parent == null) {
      return Role.ROOT;
    }
    if ("before".equals(pseudo) || "after".equals(pseudo)) {
      return parent.holdsItems ? Role.GENERATED_ITEM : Role.GENERATED;
    }
    return pseudo == null && parent.holdsItems ? Role.ITEM : Role.ELEMENT;
  }
}
