package dev.pollard.html.internal.engine;

import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The global object and the built-ins of one window. */
public interface Realm {
  /** The agent that this belongs to. */
  Agent agent();

  /** Says that the browsing context has left this realm's page for another. */
  void windowChanged();

  /** Runs a classic script and returns its completion value. */
  @Nullable Object evaluate(SourceText script);

  /**
   * Runs a classic script, and hands what it throws to {@code onError} before the microtask
   * checkpoint, as a {@code <script>} element must.
   */
  void run(SourceText script, Consumer<ScriptException> onError);

  /** Parses a classic script without running it, and gives its syntax error if it has one. */
  @Nullable ScriptException syntaxErrorOf(SourceText script);

  /**
   * Compiles the body of an event handler attribute.
   *
   * @param scopes the objects whose properties it sees as variables, outermost first
   */
  ScriptObject compileHandler(
      String name, List<String> parameters, SourceText body, List<? extends PlatformObject> scopes);

  /**
   * Runs the steps as if they were a script: a microtask checkpoint follows them, but not the
   * callbacks that they call.
   */
  void runAsScript(Runnable steps);

  /** Defines a writable property of the global object. */
  void defineGlobal(String name, @Nullable Object value);

  /**
   * Follows a promise, whose rejection then counts as handled and fails the result with a {@code
   * ScriptException}. Any other value gives a completed future.
   */
  CompletableFuture<@Nullable Object> toFuture(@Nullable Object value);

  /** Keeps the rejection of a future's promise from being reported as unhandled. */
  void markHandled(CompletableFuture<?> future);

  /** {@code JSON.stringify}, or null where it gives {@code undefined}. */
  @Nullable String toJson(@Nullable Object value);

  /** {@code JSON.parse}. */
  @Nullable Object parseJson(String json);

  /** Converts as a {@code DOMString} argument is converted. */
  String toDomString(@Nullable Object value);

  /** Converts as a {@code sequence<DOMString>} argument is converted. */
  List<String> toDomStrings(@Nullable Object value);

  /** Converts as an {@code unrestricted double} argument is converted. */
  double toNumber(@Nullable Object value);

  /** Converts as an argument is converted to a dictionary that is marked {@code [Convertible]}. */
  <T> T toDictionary(@Nullable Object value, Class<T> type);

  /** A value as a console shows it. Runs no script and never throws. */
  String describe(@Nullable Object value);

  /** A value as if it had been thrown here and now, for {@code reportError}. */
  ScriptException toException(@Nullable Object value);

  /** What script catches when Java throws this exception. */
  @Nullable Object toErrorValue(Throwable exception);

  /** A new {@code ArrayBuffer} with a copy of the bytes. */
  ScriptBuffer newArrayBuffer(byte[] bytes);

  /** A new {@code Uint8Array} with a copy of the bytes. */
  ScriptBuffer newUint8Array(byte[] bytes);

  /** A new {@code ArrayBuffer} over these very bytes. */
  ScriptBuffer wrapBytes(byte[] bytes);

  /** A handle on what script sees for any value, such as the wrapper of a platform object. */
  ScriptObject toHandle(@Nullable Object value);

  /** A new object with no properties. */
  ScriptObject newObject();

  /** A new array. */
  ScriptObject newArray(List<? extends @Nullable Object> items);

  /** A new {@code Date}, at so many milliseconds since 1970. */
  ScriptObject newDate(double millis);

  /** A copy of a value's bytes, or null if it is not of that IDL buffer type. */
  byte @Nullable [] toBytes(@Nullable Object value, String type);

  /**
   * Takes a snapshot for a structured clone, or throws a {@code DataCloneError}. The caller checks
   * and moves the platform objects in the transfer list.
   */
  SerializedValue serialize(@Nullable Object value, List<?> transfer);

  /**
   * Makes a copy of a serialized value in this realm.
   *
   * @param transferred what takes the place of each of {@link SerializedValue#transferred()}
   */
  @Nullable Object deserialize(SerializedValue value, List<? extends PlatformObject> transferred);

  /** A snapshot with nothing transferred, in a format that later releases can read. */
  byte[] serializeForStorage(@Nullable Object value);

  /** Makes a copy of a stored value. Damaged bytes give a {@code DataCloneError}. */
  @Nullable Object deserialize(byte[] stored);

  /** Fetches a module and all that it imports. The result fails if one cannot be fetched. */
  CompletableFuture<ModuleScript> loadModule(String url);

  /** Fetches all that an inline module imports. */
  CompletableFuture<ModuleScript> loadModule(SourceText module);

  /** Sets how modules are fetched. Until then, every import fails. */
  void setModuleFetcher(ModuleFetcher fetcher);

  /** Parses an import map and merges it into those before it. Reports its errors. */
  void registerImportMap(String json, String baseUrl);

  /** Lets {@code [HTMLConstructor]}s work. Until then they throw a {@code TypeError}. */
  void setElementConstructor(ElementConstructor constructor);
}
