package dev.pollard.webapi.worker;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.events.ErrorEventInit;
import dev.pollard.html.internal.browsing.BrowsingGroup;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.messaging.MessageChannel;
import dev.pollard.html.internal.messaging.MessagePort;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a worker's script runs. It ends when it is terminated or closed, or with its owner. */
final class WorkerEnvironment extends Environment {
  private static final SparseField<Environment, Set<WorkerEnvironment>> OWNED = new SparseField<>();
  private static final SparseField<BrowsingGroup, Set<WorkerEnvironment>> RUNNING =
      new SparseField<>();

  private final Environment owner;
  private final int depth;
  private final Worker worker;
  private final WorkerOptions workerOptions;
  private final WorkerHost host;
  private final MessageChannel channel;
  private final DedicatedWorkerGlobalScope scope;
  private final FetchClient outer;
  private UrlRecord url;
  private ReferrerPolicy referrerPolicy;

  WorkerEnvironment(Environment owner, Worker worker, UrlRecord url, WorkerOptions options) {
    super(owner.group(), url.scheme().equals("data") ? Origin.opaque() : owner.origin());
    this.owner = owner;
    this.depth = owner instanceof WorkerEnvironment outerWorker ? outerWorker.depth + 1 : 1;
    this.worker = worker;
    this.workerOptions = options;
    this.url = url;
    outer = owner.fetchClient();
    referrerPolicy = outer.referrerPolicy();
    host = new WorkerHost(this, owner.host().isSecureContext());
    channel = new MessageChannel(owner, this);
    scope = new DedicatedWorkerGlobalScope(this);
    RealmHost.OF_WINDOW.set(scope, host);
    TargetRules.GLOBAL.set(scope, this);
    running().add(this);
    ownedBy(owner).add(this);
    if (!owner.isActive()) {
      end();
    }
  }

  private static Set<WorkerEnvironment> ownedBy(Environment owner) {
    return OWNED.getOrCreate(
        owner,
        unused -> {
          Set<WorkerEnvironment> workers = new LinkedHashSet<>();
          owner.onDiscard(() -> List.copyOf(workers).forEach(WorkerEnvironment::end));
          return workers;
        });
  }

  /** The workers of the whole window, its frames and its popups. */
  Set<WorkerEnvironment> running() {
    return RUNNING.getOrCreate(group(), unused -> new HashSet<>());
  }

  Environment owner() {
    return owner;
  }

  /** How many workers lie between this one and the page, counting this one. */
  int depth() {
    return depth;
  }

  Worker worker() {
    return worker;
  }

  WorkerOptions workerOptions() {
    return workerOptions;
  }

  boolean isModule() {
    return workerOptions.getType().equals("module");
  }

  MessagePort outerPort() {
    return channel.getPort1();
  }

  MessagePort innerPort() {
    return channel.getPort2();
  }

  /** Takes the URL after any redirects, and the policy, from the response that had the script. */
  void arrived(FetchResponse response) {
    url = response.url();
    if (url.isHttp()) {
      referrerPolicy = ReferrerPolicy.fromHeader(response.headers().get("Referrer-Policy"));
    }
  }

  void end() {
    discard();
    innerPort().close();
    running().remove(this);
    ownedBy(owner).remove(this);
  }

  @Override
  public RealmHost host() {
    return host;
  }

  @Override
  public EventTarget globalTarget() {
    return scope;
  }

  @Override
  protected void passOnUnhandled(ScriptException exception, ErrorEventInit event) {
    worker.threw(exception, event);
  }

  /** A worker that was made from a blob or from data uses the network as its owner does. */
  @Override
  public FetchClient fetchClient() {
    return new FetchClient(
        origin(), url.isHttp() ? url : outer.url(), outer.topOrigin(), referrerPolicy);
  }

  @Override
  public UrlRecord baseUrl() {
    return url;
  }

  @Override
  public @Nullable UrlRecord parseUrl(String input) {
    return UrlRecord.parse(input, url);
  }

  /** All that a worker loads is a task of its own, which ending it cancels. */
  @Override
  protected void abandonLoading() {}
}
