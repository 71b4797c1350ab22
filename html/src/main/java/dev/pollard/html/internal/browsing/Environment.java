package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.internal.CurrentEvent;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.Network;
import dev.pollard.html.internal.handlers.EventHandlers;
import dev.pollard.html.internal.loop.EventLoop;
import dev.pollard.html.internal.loop.Scheduled;
import dev.pollard.html.internal.loop.TaskOwner;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.storage.Store;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page in a browsing context: the standard's {@code Window} object and its <a
 * href="https://html.spec.whatwg.org/#environment-settings-object">settings</a>. The public {@link
 * Window} stands for whichever is current. Keep a page's state in a {@code Slot} on this.
 */
public final class Environment extends PlatformObject
    implements Global, CurrentEvent, TaskOwner, Display {
  private final BrowsingContext context;
  private final Origin origin;
  private final Set<Sandbox> sandbox;
  private final long startMicros;
  private final PageHost host = new PageHost(this);
  private final Frames frames = new Frames(this);
  private final ExceptionReports reports = new ExceptionReports(this);
  private final ArrayDeque<Event> currentEvents = new ArrayDeque<>(4);
  private final List<Runnable> discardSteps = new ArrayList<>();
  private Window window;

  /** Changes only when the first real page takes over from the initial {@code about:blank}. */
  private PageLoad load;

  private volatile boolean active = true;

  Environment(BrowsingContext context, Origin origin, Set<Sandbox> sandbox, PageLoad load) {
    this.context = context;
    this.origin = origin;
    this.sandbox = sandbox;
    this.load = load;
    window = context.window();
    // No script in a browser ever reads a time of 0, and some take it for "not set".
    startMicros = context.group().loop().clock().micros() - 1000;
  }

  /** The page whose document holds the node, or null if no window shows that document now. */
  public static @Nullable Environment of(Node node) {
    DocumentState state = Tree.state(node);
    return state.window != null && state.global instanceof Environment page ? page : null;
  }

  public static Environment of(Window window) {
    return of(Objects.requireNonNull(RealmHost.OF_WINDOW.get(window)));
  }

  public static Environment of(RealmHost host) {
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

  public BrowsingGroup group() {
    return context.group();
  }

  public Frames frames() {
    return frames;
  }

  public WindowOptions options() {
    return group().options();
  }

  public Origin origin() {
    return origin;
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

  public Store localStore() {
    return group().profile().getLocalStorage();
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

  public RealmHost host() {
    return host;
  }

  /** The page's realm, made now if no script has needed it yet. */
  public Realm realm() {
    return host.realm();
  }

  /** Source text that stands in the page itself. */
  public SourceText inlineSource(String text, int line) {
    return new SourceText(text, document().getURL(), host.baseUrl(), line);
  }

  /** Runs a script and reports what it throws. */
  public void runClassicScript(SourceText script) {
    runAndReport(() -> realm().run(script, this::reportException));
  }

  /** The page whose script made the current call into Java, or this one if Java made the call. */
  public Environment incumbent() {
    return hostOrThis(Agent::incumbent);
  }

  /** The page whose script Java started last, or this one if none is running. */
  public Environment entry() {
    return hostOrThis(Agent::entry);
  }

  private Environment hostOrThis(Function<Agent, @Nullable RealmHost> ask) {
    Agent agent = group().startedAgent();
    RealmHost found = agent == null ? null : ask.apply(agent);
    return found == null ? this : of(found);
  }

  public boolean isRunningScript() {
    Agent agent = group().startedAgent();
    return agent != null && agent.isRunningScript();
  }

  @Override
  public void reportException(Throwable exception) {
    Agent agent = group().startedAgent();
    RealmHost thrower = agent == null ? null : agent.originOf(exception);
    (thrower == null ? this : of(thrower)).reports.report(exception);
  }

  public ExceptionReports reports() {
    return reports;
  }

  public void console(ConsoleMessage.Level level, String text) {
    options().getConsoleListener().accept(new ConsoleMessage(level, text));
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

  // Tasks and time

  @Override
  public EventLoop loop() {
    return group().loop();
  }

  public void queueTask(Runnable steps) {
    loop().queueTask(this, steps);
  }

  @Override
  public void queueMicrotask(Runnable steps) {
    loop().microtasks().queue(this, steps);
  }

  /** Runs the steps after a delay on the window's clock. A failed wait shows the description. */
  public Scheduled schedule(double millis, String description, Runnable steps) {
    return loop().schedule(this, millis, description, steps);
  }

  /** See {@link EventLoop#whenDone}. */
  public <T> void whenDone(
      CompletableFuture<T> future,
      String description,
      BiConsumer<? super @Nullable T, @Nullable Throwable> steps) {
    loop().whenDone(this, future, description, steps);
  }

  @Override
  public double now() {
    return (loop().clock().read() - startMicros) / 1000.0;
  }

  /**
   * Lets a millisecond pass before the embedder acts on a node as a user would. Vue ignores an
   * event that is no later than its listener.
   */
  public static void passUserTime(Node node) {
    Environment page = of(node);
    if (page != null && !page.loop().isBusy()) {
      page.loop().clock().pass(1);
    }
  }

  /** When the page began, in milliseconds since 1970. */
  public double timeOrigin() {
    return loop().clock().toEpochMillis(startMicros);
  }

  // Loading

  public Network network() {
    return group().network();
  }

  public FetchClient fetchClient() {
    return load.fetchClient();
  }

  /** Holds back the {@code load} event until the result is run. Running it again does nothing. */
  public Runnable delayLoadEvent() {
    return load.delay();
  }

  /**
   * Fetches for the page and then runs the steps in a task, with null after a network error. That
   * error goes to the console.
   */
  public void fetchSubresource(FetchRequest request, Consumer<@Nullable FetchResponse> steps) {
    whenDone(
        network().fetch(request, fetchClient()),
        request.toString(),
        (response, failure) -> {
          if (failure != null) {
            console(ConsoleMessage.Level.ERROR, String.valueOf(failure.getMessage()));
          }
          steps.accept(response);
        });
  }

  // The end

  /** False once the page has been left, its frame removed or its window closed. */
  @Override
  public boolean isActive() {
    return active;
  }

  /** Runs the steps when the page ends, or at once if it has. They must not run script. */
  public void onDiscard(Runnable steps) {
    if (active) {
      discardSteps.add(steps);
    } else {
      steps.run();
    }
  }

  void discard() {
    if (!active) {
      return;
    }
    active = false;
    load.abandon();
    loop().cancelAll(this);
    discardSteps.forEach(Runnable::run);
    discardSteps.clear();
  }
}
