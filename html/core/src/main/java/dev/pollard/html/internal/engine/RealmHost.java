package dev.pollard.html.internal.engine;

import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** One window or worker, as its realm sees it. */
public interface RealmHost {
  /** Leads from what {@link #window()} gives to its host. */
  SparseField<PlatformObject, RealmHost> OF_WINDOW = new SparseField<>();

  /** The object that implements the {@code Window} interface, or a worker's global scope. */
  PlatformObject window();

  /** The window's {@code Document}. */
  PlatformObject document();

  /** The window as the lower modules know it. */
  Global global();

  /** The document's base URL. */
  String baseUrl();

  /** The proxy of the window's browsing context. */
  WindowProxy windowProxy();

  /** The window's realm, made now if no script has needed it yet. */
  Realm realm();

  /** Whether this is the embedder's own browsing context, not a frame or one that script opened. */
  boolean isRoot();

  /** The window that any node's document is shown in; null for other objects and documents. */
  @Nullable RealmHost ownerOf(PlatformObject object);

  /** Whether script of the other window may reach into this one. */
  boolean isSameOriginDomain(RealmHost other);

  /** The window of the child frame with this index, or null past the last. */
  @Nullable RealmHost frame(int index);

  /** The window of the first child frame with this name, or null. */
  @Nullable RealmHost frame(String name);

  /** The window, element or collection that {@code window[name]} gives, or null. Keep it fast. */
  @Nullable Object namedObject(String name);

  /** Whether the page came by a way that nobody else can listen to or change. */
  boolean isSecureContext();

  /** Whether this is a worker, which has no document, proxy or frames. */
  boolean isWorker();

  /** Whether what the IDL marks {@code [EnabledBy=feature]} is exposed. */
  boolean isEnabled(String feature);

  /** Milliseconds since 1970 on the window's clock. */
  long currentTimeMillis();

  /** Reports an exception that no script can catch. */
  void reportException(Throwable exception);

  /** Queues a task on the event loop. */
  void queueTask(Runnable task);

  /** Fires {@code unhandledrejection} now. The reason's value is what the promise holds. */
  void unhandledRejection(ScriptObject promise, ScriptException reason);

  /** Fires {@code rejectionhandled} now. */
  void rejectionHandled(ScriptObject promise, @Nullable Object reason);

  /** The value of any {@code EventHandler} attribute, such as {@code "onclick"}, of any target. */
  @Nullable Object getEventHandler(PlatformObject target, String attribute);

  /** Sets one to a script object, which need not be callable, or to null. */
  void setEventHandler(PlatformObject target, String attribute, @Nullable ScriptObject handler);
}
