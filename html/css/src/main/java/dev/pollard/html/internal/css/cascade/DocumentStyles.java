package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.Reach;
import dev.pollard.html.internal.css.sheets.DeclarationsRule;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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

  private final Document document;
  private final MatchRecord record = new MatchRecord();
  private final StyleResolver resolver;
  private final TreeChanges changes;
  private final List<StyleListener> listeners = new ArrayList<>();
  private final Set<Node> withNewSheets = new LinkedHashSet<>();

  private final SilentStates silentStates;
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
    silentStates = new SilentStates(document, record, changes);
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
    return wereAsked == resolver.containers().wereAsked() ? style : resolver().styleOf(element);
  }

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
        new Restyle(changes.take().staleStyles(), record.hasContainerQueries(), this::restyled)
            .run();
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
    silentStates.poll(dirty);
  }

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

  private void restyled(ElementStyle style, boolean appeared) {
    if (appeared && unstyled != null) {
      unstyled.add(style.element());
    }
    listeners.forEach(listener -> listener.styleChanged(style.element()));
  }
}
