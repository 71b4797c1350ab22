package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.css.cascade.MediaWatch;
import dev.pollard.html.internal.engine.WindowProxy;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import dev.pollard.storage.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tab, popup or frame: the standard's <a
 * href="https://html.spec.whatwg.org/#navigable">navigable</a> and browsing context in one. It
 * shows one {@link Page} after another.
 */
public final class BrowsingContext {
  private final BrowsingGroup group;
  private final @Nullable Page parent;
  private final @Nullable Element container;
  private final Window window = new Window(this);
  private final WindowProxy proxy = new WindowProxy();
  private final SessionHistory history = new SessionHistory(this);
  private final Navigation navigation = new Navigation(this);
  private Set<Sandbox> popupSandbox = Set.of();
  private @Nullable BrowsingContext opener;
  private @Nullable Store sessionStore;
  private Viewport viewport;
  private boolean measured;
  private String name;
  private boolean closing;
  private boolean destroyed;

  private BrowsingContext(
      BrowsingGroup group, @Nullable Page parent, @Nullable Element container, String name) {
    this.group = group;
    this.parent = parent;
    this.container = container;
    this.name = name;
    viewport = group.options().getViewport();
  }

  static BrowsingContext createTopLevel(BrowsingGroup group, @Nullable Page opener, String name) {
    BrowsingContext context = new BrowsingContext(group, null, null, name);
    group.topLevel().add(context);
    if (opener != null) {
      context.opener = opener.context();
      context.useSessionStore(opener.context().sessionStore().copy());
      context.inheritSandbox(opener);
    }
    DocumentCreation.showInitialBlank(context, opener);
    return context;
  }

  static BrowsingContext createFrame(Page parent, Element container) {
    String name = Objects.requireNonNullElse(Tree.attribute(container, "name"), "");
    BrowsingContext context = new BrowsingContext(parent.group(), parent, container, name);
    parent.frames().add(context);
    DocumentCreation.showInitialBlank(context, parent);
    return context;
  }

  void inheritSandbox(Page creator) {
    if (creator.isSandboxed(Sandbox.POPUPS_STAY_SANDBOXED)) {
      popupSandbox = creator.sandbox();
    }
  }

  /** The restrictions of a page that is loaded here now. */
  Set<Sandbox> sandboxForNewPage() {
    if (parent == null || container == null) {
      return popupSandbox;
    }
    Set<Sandbox> flags =
        Sandbox.parse(Tree.is(container, "iframe") ? Tree.attribute(container, "sandbox") : null);
    flags.addAll(parent.sandbox());
    return flags;
  }

  public BrowsingGroup group() {
    return group;
  }

  public Window window() {
    return window;
  }

  WindowProxy proxy() {
    return proxy;
  }

  /** The page that is shown, or was shown last. */
  public Page page() {
    return Page.of(window);
  }

  public SessionHistory history() {
    return history;
  }

  public Navigation navigation() {
    return navigation;
  }

  public @Nullable BrowsingContext parent() {
    return parent == null ? null : parent.context();
  }

  public BrowsingContext top() {
    BrowsingContext top = this;
    while (top.parent != null) {
      top = top.parent.context();
    }
    return top;
  }

  /** The {@code <iframe>} or {@code <frame>} that holds this. */
  public @Nullable Element container() {
    return container;
  }

  /** This context and those around it, from the inside out. */
  Stream<BrowsingContext> inclusiveAncestors() {
    return Stream.iterate(this, Objects::nonNull, BrowsingContext::parent);
  }

  /** This context and all its frames, each before its own. */
  List<BrowsingContext> inclusiveDescendants() {
    List<BrowsingContext> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).page().frames().all());
    }
    return all;
  }

  public @Nullable BrowsingContext opener() {
    return opener == null || opener.destroyed ? null : opener;
  }

  public void setOpener(@Nullable BrowsingContext opener) {
    this.opener = opener;
  }

  public String name() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  /**
   * A frame's is the size of its element's box, or without a layout engine what its attributes say.
   */
  public Viewport viewport() {
    if (container == null) {
      return viewport;
    }
    Rect box =
        Layouts.engine()
            .map(engine -> Objects.requireNonNullElse(engine.contentBox(container), Rect.EMPTY))
            .orElse(null);
    Viewport size =
        new Viewport(
            box == null ? size(container, "width", 300) : (int) Math.round(box.width()),
            box == null ? size(container, "height", 150) : (int) Math.round(box.height()),
            top().viewport.getPixelRatio());
    if (measured) {
      resize(size);
    } else {
      Layouts.engine().ifPresent(engine -> engine.watchFrame(container));
    }
    measured = true;
    viewport = size;
    return size;
  }

  /** The frames of the page whose sizes have been asked for, and so must follow their elements. */
  public List<BrowsingContext> measuredFrames() {
    return page().frames().all().stream().filter(frame -> frame.measured).toList();
  }

  private static int size(Element container, String attribute, int fallback) {
    String value = Tree.attribute(container, attribute);
    return value == null || value.contains("%")
        ? fallback
        : Numbers.parseNonNegative(value).orElse(fallback);
  }

  public void resize(Viewport size) {
    if (!size.equals(viewport)) {
      viewport = size;
      Page resized = page();
      AnimationFrames.of(resized).beforeNextFrame(() -> Events.fire(window, "resize"));
      AnimationFrames.of(resized).beforeNextFrame(() -> MediaWatch.reportChanges(resized));
      Layouts.engine().ifPresent(engine -> engine.viewportChanged(resized.document()));
    }
  }

  /** Session storage, which a top-level window shares with its frames. */
  public Store sessionStore() {
    BrowsingContext top = top();
    return top.sessionStore != null
        ? top.sessionStore
        : top.useSessionStore(Store.inMemory(group.profile().getLocalStorage().getQuota()));
  }

  private Store useSessionStore(Store store) {
    sessionStore = store;
    store.addListener(change -> WindowStorage.sessionChanged(this, change));
    return store;
  }

  public boolean isClosed() {
    return closing || destroyed;
  }

  public boolean isDestroyed() {
    return destroyed;
  }

  /** Whether the embedder opened this, and not a page. */
  public boolean isMain() {
    return !group.topLevel().isEmpty() && group.topLevel().get(0) == this;
  }

  /** Closes a popup in a task of its own, after telling its pages. */
  void closeSoon() {
    if (!isClosed()) {
      closing = true;
      navigation.stop();
      page().queueTask(this::unloadAndDestroy);
    }
  }

  private void unloadAndDestroy() {
    Unloading.announce(this);
    Unloading.unload(this);
    destroy();
  }

  /** Ends this context and its frames. No event is fired. */
  public void destroy() {
    if (destroyed) {
      return;
    }
    destroyed = true;
    navigation.stop();
    page().discard();
    if (parent == null) {
      group.topLevel().remove(this);
    } else {
      parent.frames().remove(this);
    }
  }
}
