package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.Reach;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The computed styles of a document, kept up to date. An element is styled when it is first asked
 * about, and again only after a change that can concern it. A document has none of this until its
 * first style is asked for.
 */
public final class DocumentStyles {
  private static final SparseField<Document, DocumentStyles> OF_DOCUMENT = new SparseField<>();

  /** Sizes that have not settled after so many layouts in a row are left as they are. */
  private static final int MAX_CONTAINER_ROUNDS = 32;

  /** A style to compute again, and what must be matched again first. */
  private record Step(ElementStyle style, boolean matchAll) {}

  private final Document document;
  private final MatchRecord record = new MatchRecord();
  private final StyleResolver resolver;
  private final TreeChanges changes;
  private final List<StyleListener> listeners = new ArrayList<>();
  private final Set<Node> withNewSheets = new LinkedHashSet<>();

  /** The focused, target and hovered elements, and the elements that they are shown in. */
  private List<@Nullable Element> singledOut = List.of();

  private List<Element> aroundSingledOut = List.of();
  private @Nullable UnstyledElements unstyled;
  private boolean hasNewMeta;
  private boolean dirty;

  /** Whether styles are stale for a reason that listeners have not been told of. */
  private boolean restyleDue;

  private boolean updating;
  private int containerRounds;

  private DocumentStyles(Document document) {
    this.document = document;
    resolver = new StyleResolver(document, false, record);
    changes = new TreeChanges(this, resolver, record);
    Tree.state(document).addObserver(changes);
  }

  public static DocumentStyles of(Document document) {
    return OF_DOCUMENT.getOrCreate(document, DocumentStyles::new);
  }

  /** The document's styles, or null if none has been asked for. */
  static @Nullable DocumentStyles existing(Document document) {
    return OF_DOCUMENT.get(document);
  }

  public void addListener(StyleListener listener) {
    listeners.add(listener);
  }

  /**
   * The element's current style, or null if it is not in the flat tree of a document that is shown.
   */
  public @Nullable ElementStyle styleOf(Element element) {
    update();
    return resolver.styleOf(element);
  }

  /**
   * The resolver, brought up to date for use until the next change. Unlike {@link #styleOf}, this
   * lays the document out if container queries need that.
   */
  public StyleResolver resolver() {
    update();
    if (!updating) {
      resolver.rulesOf(document);
      if (record.hasContainerQueries() || resolver.containers().wereAsked()) {
        Measurements.installed().layOut(document);
        update();
      }
    }
    return resolver;
  }

  /** The element's style once the containers that it asks about have been laid out. */
@Nullable ElementStyle settledStyleOf(Element element) {
 boolean wereAsked = resolver.containers().wereAsked();
 ElementStyle style = resolver().styleOf(element);
 return wereAsked == resolver.containers().wereAsked() ? style : resolver().styleOf(element); }

/**
 * Tells the query containers their sizes, after layout.
   *
   * @return whether styles have changed, so that layout must run again
   */
  public boolean resizeContainers(Function<Element, @Nullable ContainerSize> measure) {
    List<ElementStyle> resized =
        containerRounds < MAX_CONTAINER_ROUNDS ? resolver.containers().resize(measure) : List.of();
    containerRounds = resized.isEmpty() ? 0 : containerRounds + 1;
    resized.forEach(container -> changes.pending().add(container.element(), Reach.SUBTREE));
    restyleDue |= !resized.isEmpty();
    return !resized.isEmpty();
  }

  /** Has the animator take part in every style from now on. */
  public void setAnimator(Animator animator) {
    resolver.setAnimator(animator);
    unstyled = new UnstyledElements(resolver, document);
    Tree.state(document).addObserver(unstyled);
    addListener(unstyled);
  }

  /** Styles every rendered element, as a browser does for a frame. It needs an animator. */
  public void styleRendered() {
    update();
    Objects.requireNonNull(unstyled).styleAll();
  }

  /** Notes that time has moved an animation on. Listeners hear nothing until the next update. */
  public void animationMoved(Element element) {
    changes.pending().add(element, Reach.SELF);
    restyleDue = true;
  }

  /** Notes that an animation of the element has been started, changed or ended. */
  public void animationChanged(Element element) {
    if (!updating && element.isConnected()) {
      changes.stateChanged(element);
    }
  }

  /**
   * The {@code @font-face} rules of the document, the weakest first, in a list that is new whenever
   * they may be.
   */
  public List<DeclarationsRule> fontFaces() {
    update();
    return resolver.rulesOf(document).index().fontFaces();
  }

  /** Restyles the elements that changes have concerned, and tells the listeners. */
  public void update() {
    if (updating) {
      return;
    }
    updating = true;
    try {
      noticeSilentChanges();
      if (dirty || restyleDue) {
        noticeNewSheets();
        if (hasNewMeta && resolver.hasSchemeChanged()) {
          restyleEverything();
        }
        hasNewMeta = false;
        dirty = false;
        restyleDue = false;
        restyle(changes.take().staleStyles());
      }
    } finally {
      updating = false;
    }
  }

  List<StyleListener> listeners() {
    return listeners;
  }

  void markDirty() {
    if (!dirty) {
      dirty = true;
      listeners.forEach(StyleListener::stylesWillChange);
    }
  }

  void sheetsChanged(Node root) {
    if (root.isConnected()) {
      withNewSheets.add(root);
      markDirty();
    }
  }

  void metaChanged() {
    hasNewMeta = true;
    markDirty();
  }

  private void noticeSilentChanges() {
    Animator animator = resolver.animator();
    if (animator != null) {
      animator.sample();
    }
    if (resolver.isContextStale()) {
      restyleEverything();
      List.copyOf(listeners).forEach(StyleListener::rulesChanged);
    }
    List<@Nullable Element> now = ElementStates.installed().singledOut(document);
    if (dirty || !now.equals(singledOut)) {
      List<Element> around =
          now.stream()
              .filter(Objects::nonNull)
              .flatMap(element -> withSameStates(element))
              .toList();
      if (!around.equals(aroundSingledOut) || !now.equals(singledOut)) {
        Stream.concat(aroundSingledOut.stream(), around.stream())
            .filter(Node::isConnected)
            .forEach(changes::stateChanged);
      }
      singledOut = now;
      aroundSingledOut = around;
    }
    if (!record.unannounced().isEmpty()) {
      MatchContext context = new MatchContext(document, null);
      for (Element element : record.unannounced()) {
        Reach reach = record.askStatesAgain(element, context);
        if (reach != null) {
          changes.stateChanged(element);
          changes.pending().add(element, reach);
        }
      }
    }
  }

  /** The elements that the focus or the mouse counts as being in. A host has the focus even if no slot shows it. */
private static Stream<Element> withSameStates(Element element) {
 Stream<Element> hosts = Stream.iterate(element, Objects::nonNull, inner -> inner.getRootNode() instanceof ShadowRoot shadow ? shadow.getHost() : null);
 return Stream.concat(FlatTree.ancestry(element).stream(), hosts.skip(1)); }

private void noticeNewSheets() {
    for (Node root : List.copyOf(withNewSheets)) {
      if (root.isConnected() && resolver.reindex(root)) {
        changes
            .pending()
            .add(
                root instanceof ShadowRoot shadow
                    ? shadow.getHost()
                    : document.getDocumentElement(),
                Reach.SUBTREE);
      }
    }
    boolean ofDocument = withNewSheets.contains(document);
    withNewSheets.clear();
    if (ofDocument) {
      if (resolver.haveRegistrationsChanged()) {
        restyleEverything();
      }
      List.copyOf(listeners).forEach(StyleListener::rulesChanged);
    }
  }

  /** Has every style made anew, after a change to something that all may depend on. */
  public void restyleEverything() {
    resolver.resetContext();
    changes.pending().addEverything();
    markDirty();
  }

  /** Goes from the top down, so that each element is restyled once, after its ancestors. */
  private void restyle(Map<ElementStyle, Boolean> stale) {
    List<ElementStyle> tops = new ArrayList<>(stale.keySet());
    tops.sort(Comparator.comparingInt(ElementStyle::depth));
    Deque<Step> pending = new ArrayDeque<>();
    for (ElementStyle top : tops) {
      if (stale.containsKey(top)) {
        pending.push(new Step(top, false));
      }
      while (!pending.isEmpty()) {
        restyle(pending.pop(), stale, pending);
      }
    }
  }

  private void restyle(Step step, Map<ElementStyle, Boolean> stale, Deque<Step> pending) {
    ElementStyle style = step.style;
    Boolean withDescendants = stale.remove(style);
    // Container queries look at the styles of ancestors, so with them any change may alter a match.
    if (step.matchAll || withDescendants != null || record.hasContainerQueries()) {
      style.match();
    }
    ComputedStyle before = style.style();
    boolean wasRendered = style.isRendered();
    ElementStyle.Change change = style.recompute();
    if (unstyled != null && style.isRendered() && !wasRendered) {
      unstyled.add(style.element());
    }
    if (change != ElementStyle.Change.NONE) {
      listeners.forEach(listener -> listener.styleChanged(style.element()));
    }
    boolean matchAll =
        step.matchAll
            || Boolean.TRUE.equals(withDescendants)
            || Containers.differ(before, style.style());
    if (matchAll || change == ElementStyle.Change.INHERITED) {
      for (ElementStyle child = style.firstChild; child != null; child = child.nextSibling) {
        pending.push(new Step(child, matchAll));
      }
    }
  }
}
