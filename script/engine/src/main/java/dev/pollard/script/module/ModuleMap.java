package dev.pollard.script.module;

import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Evaluator;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.AbstractModuleRecord;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSModuleData;
import com.oracle.truffle.js.runtime.objects.JSModuleRecord;
import com.oracle.truffle.js.runtime.objects.PromiseCapabilityRecord;
import com.oracle.truffle.js.runtime.objects.ScriptOrModule;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.ModuleFetcher;
import dev.pollard.html.internal.engine.ModuleScript;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.Exceptions;
import dev.pollard.script.binding.FromScript;
import dev.pollard.script.binding.Functions;
import dev.pollard.script.binding.Promises;
import dev.pollard.script.binding.Steps;
import dev.pollard.script.binding.ToScript;
import dev.pollard.script.limits.CallDepth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#module-map">modules</a> of one window, each fetched
 * once.
 */
public final class ModuleMap {
  /** Implemented by what {@code RealmHost.realm()} returns. */
  public interface Holder {
    /** The realm's modules. */
    ModuleMap modules();
  }

  private record Key(String url, boolean json) {}

  /** A fetched module: its record, or else the error that parsing it threw. */
  private record Parsed(
      @Nullable AbstractModuleRecord record, @Nullable ScriptException error, List<Key> imports) {}

  private static final TruffleString TYPE = Strings.constant("type");

  private final BoundRealm realm;
  private final CodeCache cache;
  private final ImportMap importMap = new ImportMap();
  private final Map<Key, CompletableFuture<Parsed>> modules = new HashMap<>();
  private ModuleFetcher fetcher =
      (url, json) ->
          CompletableFuture.failedFuture(new IllegalStateException("this window loads no modules"));

  /** Makes an empty map. */
  public ModuleMap(BoundRealm realm, CodeCache cache) {
    this.cache = cache;
    this.realm = realm;
  }

  /** Makes {@code import()} and {@code import.meta} work in every realm of an engine. */
  public static void installHooks(JSContext context) {
    context.setImportModuleDynamicallyCallback(
        (js, referrer, request) -> of(BoundRealm.of(js)).importDynamically(referrer, request));
    context.setImportMetaInitializer(
        (meta, module) -> of(BoundRealm.current()).fillMeta(meta, module));
  }

  /** Sets how modules are fetched. */
  public void setFetcher(ModuleFetcher fetcher) {
    this.fetcher = fetcher;
  }

  /** Merges in an import map that has been parsed as JSON. */
  public void registerImportMap(@Nullable Object json, String baseUrl) {
    importMap.register(json, baseUrl);
  }

  /** Fetches a module and all that it imports. */
  public CompletableFuture<ModuleScript> load(String url) {
    return new Graph().load(fetch(new Key(url, false))).thenApply(this::script);
  }

  /** Fetches all that an inline module imports. */
  public CompletableFuture<ModuleScript> load(SourceText module) {
    return new Graph()
        .load(CompletableFuture.completedFuture(parse(module, false)))
        .thenApply(this::script);
  }

  private static ModuleMap of(BoundRealm realm) {
    return ((Holder) realm.host().realm()).modules();
  }

  private ModuleScript script(Graph graph) {
    Consumer<Object> report =
        reason -> realm.host().reportException(Exceptions.thrown(realm, reason));
    return new ModuleScript() {
      @Override
      public @Nullable ScriptException syntaxError() {
        return graph.syntaxError();
      }

      @Override
      public void run() {
        realm.stack().enter(realm, () -> evaluate(graph, record -> {}, report));
      }
    };
  }

  private JSDynamicObject importDynamically(
      @Nullable ScriptOrModule referrer, ModuleRequest request) {
    CallDepth calls = realm.stack().calls();
    if (calls.isAway()) {
      return (JSDynamicObject) calls.onCallersThread(() -> importDynamically(referrer, request));
    }
    PromiseCapabilityRecord promise = Promises.pending(realm);
    Consumer<Object> reject =
        reason -> Functions.call(promise.getReject(), Undefined.instance, reason);
    Consumer<AbstractModuleRecord> resolve =
        record ->
            Functions.call(
                promise.getResolve(), Undefined.instance, record.getModuleNamespace(false));
    try {
      Promises.onCompletion(
          new Graph().load(fetch(keyOf(request, baseUrl(referrer)))),
          graph -> inTask(() -> evaluate(graph, resolve, reject)),
          failure -> inTask(() -> reject.accept(freshError(failure))));
    } catch (IllegalArgumentException e) {
      reject.accept(Exceptions.toValue(realm, e));
    }
    return promise.getPromise();
  }

  /** The failure to fetch is kept, but each import gets an error of its own. */
  private Object freshError(Throwable failure) {
    return Exceptions.toValue(realm, new IllegalArgumentException(failure.getMessage(), failure));
  }

  private void inTask(Runnable steps) {
    realm.host().queueTask(() -> realm.stack().enter(realm, steps));
  }

  private void evaluate(
      Graph graph, Consumer<AbstractModuleRecord> evaluated, Consumer<Object> failed) {
    try {
      AbstractModuleRecord record = graph.root();
      record.loadRequestedModulesSync(realm.js(), Undefined.instance);
      record.link(realm.js());
      Promises.react(realm, record.evaluate(realm.js()), value -> evaluated.accept(record), failed);
    } catch (GraalJSException | ScriptException e) {
      failed.accept(Exceptions.toValue(realm, e));
    }
  }

  private void fillMeta(JSDynamicObject meta, JSModuleRecord module) {
    String base = baseUrl(module);
    Steps resolve =
        call -> call.result(importMap.resolve(FromScript.string(call.argument(0)), base));
    ToScript.define(meta, "url", ToScript.string(base));
    ToScript.define(meta, "resolve", realm.function("resolve", 1, resolve));
  }

  private String baseUrl(@Nullable ScriptOrModule referrer) {
    String base = referrer == null ? null : Sources.baseUrl(referrer.getSource());
    return base == null ? realm.host().baseUrl() : base;
  }

  private Key keyOf(ModuleRequest request, String baseUrl) {
    TruffleString type = request.attributes().get(TYPE);
    if (type != null && !type.toString().equals("json")) {
      throw new IllegalArgumentException("Cannot import a module of type \"" + type + "\"");
    }
    return new Key(importMap.resolve(request.specifier().toString(), baseUrl), type != null);
  }

  private CompletableFuture<Parsed> fetch(Key key) {
    CompletableFuture<Parsed> known = modules.get(key);
    if (known != null) {
      return known;
    }
    CompletableFuture<Parsed> module = new CompletableFuture<>();
    modules.put(key, module);
    Promises.onCompletion(
        fetcher.fetch(key.url(), key.json()).thenApply(source -> parse(source, key.json())),
        module::complete,
        cause ->
            module.completeExceptionally(
                new IllegalArgumentException(
                    "Cannot import " + key.url() + ": " + cause.getMessage(), cause)));
    return module;
  }

  private Parsed parse(SourceText source, boolean json) {
    try {
      return realm
          .stack()
          .enterQuietly(realm, () -> json ? parseJson(source) : parseJavaScript(source));
    } catch (ScriptException e) {
      return new Parsed(null, e, List.of());
    }
  }

  private Parsed parseJson(SourceText source) {
    Evaluator evaluator = realm.context().getEvaluator();
    return new Parsed(evaluator.parseJSONModule(realm.js(), Sources.json(source)), null, List.of());
  }

  private Parsed parseJavaScript(SourceText source) {
    JSModuleData data =
        cache.get(
            JSModuleData.class,
            source,
            source.text().length() + source.line(),
            () ->
                realm
                    .context()
                    .getEvaluator()
                    .parseModule(realm.context(), Sources.module(source)));
    // GraalJS asks for the imports only once the whole graph is here, so join() never waits.
    JSModuleRecord record =
        new JSModuleRecord(
            data, (referrer, request) -> fetch(keyOf(request, source.baseUrl())).join().record());
    try {
      return new Parsed(
          record,
          null,
          record.getRequestedModules().stream()
              .map(request -> keyOf(request, source.baseUrl()))
              .toList());
    } catch (IllegalArgumentException e) {
      throw Exceptions.toScript(realm, e);
    }
  }

  /** One module with all that it imports, directly or not. */
  private final class Graph {
    private final CompletableFuture<Graph> loaded = new CompletableFuture<>();
    private final List<CompletableFuture<Parsed>> members = new ArrayList<>();
    private final Set<Key> seen = new HashSet<>();
    private int watched;
    private int arrived;
    private boolean watching;

    CompletableFuture<Graph> load(CompletableFuture<Parsed> root) {
      members.add(root);
      watchNewMembers();
      return loaded;
    }

    /** The first module's record, unless any member failed to parse. */
    AbstractModuleRecord root() {
      ScriptException error = syntaxError();
      if (error != null) {
        throw error;
      }
      return Objects.requireNonNull(members.get(0).join().record());
    }

    @Nullable ScriptException syntaxError() {
      return members.stream()
          .map(member -> member.join().error())
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }

    /** A loop, since modules that are already here arrive at once and a chain can be long. */
    private void watchNewMembers() {
      if (watching) {
        return;
      }
      watching = true;
      while (watched < members.size()) {
        Promises.onCompletion(members.get(watched++), this::arrive, loaded::completeExceptionally);
      }
      watching = false;
      if (arrived == members.size()) {
        loaded.complete(this);
      }
    }

    private void arrive(Parsed module) {
      arrived++;
      for (Key key : module.imports()) {
        if (seen.add(key)) {
          members.add(fetch(key));
        }
      }
      watchNewMembers();
    }
  }
}
