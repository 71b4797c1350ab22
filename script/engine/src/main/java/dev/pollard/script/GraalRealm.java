package dev.pollard.script;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.ElementConstructor;
import dev.pollard.html.internal.engine.ModuleFetcher;
import dev.pollard.html.internal.engine.ModuleScript;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.engine.SerializedValue;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.scripting.HostFunction;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.script.binding.BoundRealm;
import dev.pollard.script.binding.BufferHandle;
import dev.pollard.script.binding.Buffers;
import dev.pollard.script.binding.Dates;
import dev.pollard.script.binding.Exceptions;
import dev.pollard.script.binding.FromScript;
import dev.pollard.script.binding.Functions;
import dev.pollard.script.binding.Handle;
import dev.pollard.script.binding.Numbers;
import dev.pollard.script.binding.Promises;
import dev.pollard.script.binding.ToScript;
import dev.pollard.script.clone.Deserializer;
import dev.pollard.script.clone.Serializer;
import dev.pollard.script.clone.Snapshot;
import dev.pollard.script.module.ModuleMap;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A window's way to run script and to work with its values. */
final class GraalRealm implements Realm, BoundRealm.Holder, ModuleMap.Holder {
  private final Agent agent;
  private final BoundRealm realm;
  private final Scripts scripts;
  private final ModuleMap modules;

  GraalRealm(Agent agent, BoundRealm realm, Scripts scripts) {
    this.agent = agent;
    this.realm = realm;
    this.scripts = scripts;
    this.modules = new ModuleMap(realm, scripts.cache());
  }

  @Override
  public BoundRealm bound() {
    return realm;
  }

  @Override
  public ModuleMap modules() {
    return modules;
  }

  @Override
  public Agent agent() {
    return agent;
  }

  @Override
  public void windowChanged() {
    if (!realm.stack().isClosed()) {
      realm.stack().enterQuietly(realm, realm::detachFromProxy);
    }
  }

  @Override
  public @Nullable Object evaluate(SourceText script) {
    return script(() -> toJava(scripts.run(realm, script)));
  }

  @Override
  public void run(SourceText script, Consumer<ScriptException> onError) {
    runAsScript(
        () -> {
          try {
            quietly(() -> scripts.run(realm, script));
          } catch (ScriptException e) {
            onError.accept(e);
          }
        });
  }

  @Override
  public @Nullable ScriptException syntaxErrorOf(SourceText script) {
    try {
      quietly(() -> scripts.parse(realm, script));
      return null;
    } catch (ScriptException e) {
      return e;
    }
  }

  @Override
  public ScriptObject compileHandler(
      String name,
      List<String> parameters,
      SourceText body,
      List<? extends PlatformObject> scopes) {
    return quietly(
        () -> {
          List<Object> objects = scopes.stream().map(this::toScript).toList();
          return new Handle(realm, scripts.compileHandler(realm, name, parameters, body, objects));
        });
  }

  @Override
  public void runAsScript(Runnable steps) {
    realm.stack().enter(realm, steps);
  }

  @Override
  public void defineGlobal(String name, @Nullable Object value) {
    quietly(
        () -> {
          Object converted =
              value instanceof HostFunction function
                  ? ToScript.hostFunction(realm, name, function)
                  : toScript(value);
          return JSRuntime.createDataPropertyOrThrow(
              realm.global(), Strings.fromJavaString(name), converted);
        });
  }

  @Override
  public CompletableFuture<@Nullable Object> toFuture(@Nullable Object value) {
    return value instanceof ScriptObject
        ? script(() -> Promises.<@Nullable Object>toFuture(toScript(value), this::toJava))
        : CompletableFuture.completedFuture(value);
  }

  @Override
  public void markHandled(CompletableFuture<?> future) {
    realm
        .stack()
        .enterQuietly(
            realm, () -> Promises.react(realm, toScript(future), value -> {}, reason -> {}));
  }

  @Override
  public @Nullable String toJson(@Nullable Object value) {
    Object json =
        script(
            () ->
                Functions.call(
                    realm.intrinsics().jsonStringify(), Undefined.instance, toScript(value)));
    return json == Undefined.instance ? null : json.toString();
  }

  @Override
  public @Nullable Object parseJson(String json) {
    Object parse = realm.js().getJsonParseFunctionObject();
    return quietly(() -> toJava(Functions.call(parse, Undefined.instance, ToScript.string(json))));
  }

  @Override
  public String toDomString(@Nullable Object value) {
    return value instanceof String string
        ? string
        : script(() -> FromScript.string(toScript(value)));
  }

  @Override
  public List<String> toDomStrings(@Nullable Object value) {
    return script(() -> FromScript.sequence(toScript(value), FromScript::string));
  }

  @Override
  public double toNumber(@Nullable Object value) {
    return value instanceof Double number
        ? number
        : script(() -> Numbers.unrestricted(toScript(value)));
  }

  @Override
  public <T> T toDictionary(@Nullable Object value, Class<T> type) {
    return type.cast(script(() -> realm.catalog().toDictionary(toScript(value), type)));
  }

  @Override
  public String describe(@Nullable Object value) {
    return quietly(() -> Exceptions.summarize(toScript(value)));
  }

  @Override
  public ScriptException toException(@Nullable Object value) {
    return quietly(() -> Exceptions.thrown(realm, toScript(value)));
  }

  @Override
  public @Nullable Object toErrorValue(Throwable exception) {
    return quietly(() -> toJava(Exceptions.toValue(realm, exception)));
  }

  @Override
  public ScriptBuffer newArrayBuffer(byte[] bytes) {
    return wrapBytes(bytes.clone());
  }

  @Override
  public ScriptBuffer newUint8Array(byte[] bytes) {
    return quietly(() -> new BufferHandle(realm, Buffers.newUint8Array(realm, bytes)));
  }

  @Override
  public ScriptBuffer wrapBytes(byte[] bytes) {
    return quietly(
        () ->
            new BufferHandle(
                realm, JSArrayBuffer.createArrayBuffer(realm.context(), realm.js(), bytes)));
  }

  @Override
  public ScriptObject toHandle(@Nullable Object value) {
    return quietly(() -> new Handle(realm, toScript(value)));
  }

  @Override
  public ScriptObject newObject() {
    return quietly(() -> new Handle(realm, realm.newObject()));
  }

  @Override
  public ScriptObject newArray(List<? extends @Nullable Object> items) {
    return quietly(() -> new Handle(realm, toScript(items)));
  }

  @Override
  public ScriptObject newDate(double millis) {
    return quietly(() -> new Handle(realm, Dates.newDate(realm, millis)));
  }

  @Override
  public byte @Nullable [] toBytes(@Nullable Object value, String type) {
    return quietly(
        () -> Buffers.is(toScript(value), type) ? Buffers.copy(toScript(value), type) : null);
  }

  @Override
  public SerializedValue serialize(@Nullable Object value, List<?> transfer) {
    return quietly(
        () ->
            Serializer.serialize(
                realm, toScript(value), transfer.stream().map(this::toScript).toList()));
  }

  @Override
  public @Nullable Object deserialize(
      SerializedValue value, List<? extends PlatformObject> transferred) {
    return quietly(() -> toJava(Deserializer.deserialize(realm, (Snapshot) value, transferred)));
  }

  @Override
  public byte[] serializeForStorage(@Nullable Object value) {
    return ((Snapshot) serialize(value, List.of())).bytes();
  }

  @Override
  public @Nullable Object deserialize(byte[] stored) {
    return deserialize(new Snapshot(stored, List.of()), List.of());
  }

  @Override
  public CompletableFuture<ModuleScript> loadModule(String url) {
    return modules.load(url);
  }

  @Override
  public CompletableFuture<ModuleScript> loadModule(SourceText module) {
    return modules.load(module);
  }

  @Override
  public void setModuleFetcher(ModuleFetcher fetcher) {
    modules.setFetcher(fetcher);
  }

  @Override
  public void registerImportMap(String json, String baseUrl) {
    try {
      modules.registerImportMap(parseJson(json), baseUrl);
    } catch (ScriptException | IllegalArgumentException e) {
      realm.host().reportException(toException(e));
    }
  }

  @Override
  public void setElementConstructor(ElementConstructor constructor) {
    realm.setElementConstructor(constructor);
  }

  private <T extends @Nullable Object> T script(Supplier<T> steps) {
    return realm.stack().enter(realm, steps);
  }

  private <T extends @Nullable Object> T quietly(Supplier<T> steps) {
    return realm.stack().enterQuietly(realm, steps);
  }

  private Object toScript(@Nullable Object value) {
    return ToScript.value(realm, value);
  }

  private @Nullable Object toJava(Object value) {
    return FromScript.any(realm, value);
  }
}
