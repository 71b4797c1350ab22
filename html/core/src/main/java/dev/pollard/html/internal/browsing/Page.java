package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.CurrentEvent;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.animation.DocumentTimeline;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.css.SheetLoad;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.sheets.ImportRule;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.handlers.EventHandlers;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page in a browsing context: an {@link Environment} that shows a document. It is what the
 * standard calls the {@code Window} object; the public {@link Window} stands for whichever page is
 * current.
 */
public final class Page extends Environment implements CurrentEvent, Display {
  private final BrowsingContext context;
  private final Set<Sandbox> sandbox;
  private final PageHost host = new PageHost(this);
  private final Frames frames = new Frames(this);
  private final ArrayDeque<Event> currentEvents = new ArrayDeque<>(4);
  private Window window;

  /** Changes only when the first real page takes over from the initial {@code about:blank}. */
  private PageLoad load;

  Page(BrowsingContext context, Origin origin, Set<Sandbox> sandbox, PageLoad load) {
    super(context.group(), origin);
    this.context = context;
    this.sandbox = sandbox;
    this.load = load;
    window = context.window();
  }

  /** The page whose document holds the node, or null if no window shows that document now. */
  public static @Nullable Page of(Node node) {
    DocumentState state = Tree.state(node);
    return state.window != null && state.global instanceof Page page ? page : null;
  }

  public static Page of(Window window) {
    return of(Objects.requireNonNull(RealmHost.OF_WINDOW.get(window)));
  }

  public static Page of(RealmHost host) {
    return ((PageHost) host).global();
  }

  /** Makes the context's window stand for this page. */
  void takeWindow() {
    attachTo(window);
    context.proxy().setTarget(host);
  }

  /** Hands the context's window on. Script that outlives this page must not reach the next. */
  void releaseWindow() {
    EventHandlers.eraseAll(window);
    window = new Window(context);
    attachTo(window);
    host.windowChanged();
  }

  private void attachTo(Window target) {
    RealmHost.OF_WINDOW.set(target, host);
    TargetRules.GLOBAL.set(target, this);
  }

  public Window window() {
    return window;
  }

  public Document document() {
    return load.document();
  }

  public PageLoad load() {
    return load;
  }

  void setLoad(PageLoad load) {
    this.load = load;
  }

  public BrowsingContext context() {
    return context;
  }

  public Frames frames() {
    return frames;
  }

  public Viewport viewport() {
    return context.viewport();
  }

  @Override
  public Device device() {
    Viewport size = viewport();
    return new Device(
        size.getWidth(), size.getHeight(), size.getPixelRatio(), isScriptingEnabled());
  }

  @Override
  public void loadImport(ImportRule rule) {
    SheetLoad.ofImport(this, rule);
  }

  @Override
  public @Nullable Element frame() {
    return context.container();
  }

  @Override
  public void expectAnimations() {
    DocumentTimeline.of(this);
  }

  @Override
  public void expectTransition(Element element) {
    DocumentTimeline.expectTransition(this, element);
  }

  public boolean isSandboxed(Sandbox flag) {
    return sandbox.contains(flag);
  }

  Set<Sandbox> sandbox() {
    return sandbox;
  }

  // Scripts

  /** Whether the page's own scripts run. The embedder's always do. */
  public boolean isScriptingEnabled() {
    return options().getScripts() && !isSandboxed(Sandbox.SCRIPTS);
  }

  @Override
  public RealmHost host() {
    return host;
  }

  @Override
  public EventTarget globalTarget() {
    return window;
  }

  /** Source text that stands in the page itself. */
  public SourceText inlineSource(String text, int line) {
    return new SourceText(text, document().getURL(), host.baseUrl(), line);
  }

  /** The page whose script made the current call into Java, or this one if Java made the call. */
  public Page incumbent() {
    return hostOrThis(Agent::incumbent);
  }

  /** The page whose script Java started last, or this one if none is running. */
  public Page entry() {
    return hostOrThis(Agent::entry);
  }

  private Page hostOrThis(Function<Agent, @Nullable RealmHost> ask) {
    Agent agent = group().startedAgent();
    RealmHost found = agent == null ? null : ask.apply(agent);
    return found != null && found.global() instanceof Page page ? page : this;
  }

  public @Nullable Event currentEvent() {
    return currentEvents.peek();
  }

  @Override
  public void enterListener(Event event) {
    currentEvents.push(event);
  }

  @Override
  public void exitListener() {
    currentEvents.pop();
  }

  /**
   * Lets a millisecond pass before the embedder acts on a node as a user would. Vue ignores an
   * event that is no later than its listener.
   */
  public static void passUserTime(Node node) {
    Page page = of(node);
    if (page != null && !page.loop().isBusy()) {
      page.loop().clock().pass(1);
    }
  }

  // Loading

  @Override
  public UrlRecord baseUrl() {
    return DocumentURLs.base(document());
  }

  @Override
  public @Nullable UrlRecord parseUrl(String input) {
    return DocumentURLs.parse(document(), input);
  }

  @Override
  public FetchClient fetchClient() {
    return load.fetchClient();
  }

  /** Holds back the {@code load} event until the result is run. Running it again does nothing. */
  public Runnable delayLoadEvent() {
    return load.delay();
  }

  @Override
  protected void abandonLoading() {
    load.abandon();
  }
}
