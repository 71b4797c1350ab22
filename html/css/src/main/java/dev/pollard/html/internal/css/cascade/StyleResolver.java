package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.html.internal.css.sheets.AnimationHints;
import dev.pollard.html.internal.css.values.Device;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Styles the elements of one document as they are asked for, and keeps the results. It does not
 * notice changes by itself: {@link DocumentStyles} has one that is kept up to date.
 */
public final class StyleResolver {
  /** The rules of one tree, with the state of matching them. */
  static final class Rules {
    private final StyleResolver resolver;
    private final RuleIndex index;
    private MatchContext context;
    private long era;

    private Rules(StyleResolver resolver, RuleIndex index, @Nullable Element host) {
      this.resolver = resolver;
      this.index = index;
      context = new MatchContext(resolver.document, host);
      context.logTo(resolver.record);
      era = resolver.era;
    }

    RuleIndex index() {
      return index;
    }

    MatchContext context() {
      if (era != resolver.era) {
        context = context.afterChanges(era >= resolver.eraOfLastReordering);
        era = resolver.era;
      }
      return context;
    }
  }

  private final Document document;
  private final boolean asWritten;
  private final @Nullable MatchRecord record;
  private final IdentityHashMap<Node, Rules> rulesByRoot = new IdentityHashMap<>();
  private final IdentityHashMap<Node, ElementStyle> styled = new IdentityHashMap<>();
  private final Containers containers = new Containers(this);
  private Device device;
  private AttributeStyles attributes = new AttributeStyles();
  private @Nullable Rules defaults;
  private @Nullable Animator animator;
  private @Nullable SharedStyles shared;

  /** Counts the batches of changes to the tree, since what matching remembers is good for one. */
  private long era;

  private long eraOfLastReordering;

  /** A resolver for a document that does not change while it is in use. */
  public StyleResolver(Document document) {
    this(document, false, null);
  }

  StyleResolver(Document document, boolean asWritten, @Nullable MatchRecord record) {
    this.document = document;
    this.asWritten = asWritten;
    this.record = record;
    device = Display.deviceOf(document);
  }

  /**
   * A resolver for the document as it would be once written out and parsed again. It writes nothing
   * to the tree, so threads can each have one, and it styles detached elements too.
   */
  public static StyleResolver asWritten(Document document) {
    return new StyleResolver(document, true, null);
  }

  /** The element's style, or null if it is not in the flat tree of a document that is shown. */
  public @Nullable ElementStyle styleOf(Element element) {
    if (!asWritten && !Tree.state(document).isPage()) {
      return null;
    }
    ElementStyle style = styled.get(element);
    if (style != null) {
      return style;
    }
    Deque<Element> path = new ArrayDeque<>();
    Node node = element;
    for (;
        node instanceof Element ancestor && !styled.containsKey(node);
        node = FlatTree.parent(node)) {
      path.push(ancestor);
    }
    style = styled.get(node);
    if (style == null && !asWritten && node != document) {
      return null;
    }
    for (Element next : path) {
      style = styleOf(next, style);
    }
    return style;
  }

  ElementStyle styleOf(Element element, @Nullable ElementStyle parent) {
    ElementStyle style = styled.get(element);
    if (style == null) {
      style = new ElementStyle(this, element, parent);
      styled.put(element, style);
    }
    return style;
  }

  /** The node's style, if it has been asked for. */
  @Nullable ElementStyle known(@Nullable Node node) {
    return styled.get(node);
  }

  /** Forgets the styles of the node and of all below it in the flat tree. */
  void drop(Node node) {
    ElementStyle top = styled.get(node);
    if (top == null) {
      return;
    }
    top.unlink();
    Deque<ElementStyle> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      ElementStyle style = pending.pop();
      styled.remove(style.element());
      containers.forget(style);
      if (animator != null) {
        animator.dropped(style.element());
      }
      for (ElementStyle child = style.firstChild; child != null; child = child.nextSibling) {
        pending.push(child);
      }
    }
  }

  /** Notes that the tree has changed, and whether in another way than by appending elements. */
  void treeChanged(boolean reordered) {
    era++;
    eraOfLastReordering = reordered ? era : eraOfLastReordering;
  }

  /** Looks at a tree's sheets again, and says whether its rules are others now. */
  boolean reindex(Node root) {
    Rules old = rulesByRoot.remove(root);
    return old != null && old.index != rulesOf(root).index;
  }

  void forgetRules(Node root) {
    rulesByRoot.remove(root);
  }

  /** Whether the device or the mode differs from what styles were made for. */
  boolean isContextStale() {
    StyleContext context = shared == null ? null : shared.context();
    return !device.equals(Display.deviceOf(document))
        || (context != null && context.mode() != Tree.state(document).mode);
  }

  boolean hasSchemeChanged() {
    return shared != null && shared.context().dark() != ColorSchemes.isDark(document);
  }

  boolean haveRegistrationsChanged() {
    return shared != null
        && !shared.context().registrations().equals(rulesOf(document).index.registrations());
  }

  /**
   * Starts afresh with all but the tree of styled elements, which must then all be matched again.
   */
  void resetContext() {
    device = Display.deviceOf(document);
    rulesByRoot.clear();
    attributes = new AttributeStyles();
    defaults = null;
    shared = null;
  }

  void setAnimator(Animator animator) {
    this.animator = animator;
  }

  @Nullable Animator animator() {
    return animator;
  }

  /** The animator, which the window supplies now if this is the first style that needs one. */
  @Nullable Animator animatorFor(ComputedStyle style) {
    AnimationHints.Listener window =
        animator == null && record != null && style.mayAnimate()
            ? AnimationHints.listenerOf(document)
            : null;
    if (window != null) {
      window.expectAnimations();
    }
    return animator;
  }

  SharedStyles shared() {
    if (shared == null) {
      shared =
          new SharedStyles(
              new StyleContext(
                  document,
                  device,
                  Tree.state(document).mode,
                  ColorSchemes.isDark(document),
                  rulesOf(document).index.registrations()));
    }
    return shared;
  }

  Document document() {
    return document;
  }

  AttributeStyles attributes() {
    return attributes;
  }

  Containers containers() {
    return containers;
  }

  Rules defaults() {
    if (defaults == null) {
      defaults = rules(DefaultSheet.indexFor(Tree.state(document).mode), null);
    }
    return defaults;
  }

  Rules rulesOf(Node root) {
    Rules rules = rulesByRoot.get(root);
    if (rules == null) {
      RuleIndex index =
          asWritten ? StyleScope.indexAsWritten(root, device) : StyleScope.of(root).index(device);
      rules = rules(index, root instanceof ShadowRoot shadow ? shadow.getHost() : null);
      rulesByRoot.put(root, rules);
    }
    return rules;
  }

  private Rules rules(RuleIndex index, @Nullable Element host) {
    if (record != null) {
      record.include(index);
    }
    return new Rules(this, index, host);
  }
}
