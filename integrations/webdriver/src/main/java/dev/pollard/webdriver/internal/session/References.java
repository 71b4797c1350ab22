package dev.pollard.webdriver.internal.session;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.DETACHED_SHADOW_ROOT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_ELEMENT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_FRAME;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_SHADOW_ROOT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_WINDOW;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.STALE_ELEMENT_REFERENCE;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.window.Window;
import dev.pollard.webdriver.internal.protocol.ErrorCode;
import dev.pollard.webdriver.internal.protocol.Parameters;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The IDs by which a client knows elements, shadow roots and windows. A node's ID starts with its
 * window's handle, so a stale one can be told from a foreign one without keeping the node alive.
 */
public final class References {
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
  private static final String SHADOW_ROOT = "shadow-6066-11e4-a52e-4f735466cecf";
  private static final String WINDOW = "window-fcc6-11e5-b4f8-330a88ab9d7f";
  private static final String FRAME = "frame-075b-4da1-b6ba-e579c2d3230a";

  private final Windows windows;
  private final Map<Node, String> ids = new WeakHashMap<>();

  /** An entry lasts as long as {@link #ids} holds its key, and so as long as its node. */
  private final Map<String, WeakReference<Node>> nodes = new WeakHashMap<>();

  private long serial;

  References(Windows windows) {
    this.windows = windows;
  }

  /** The JSON for an element, a shadow root or a window, or null for any other value. */
  public @Nullable Map<String, String> toJson(@Nullable Object value) {
    if (value instanceof Element element) {
      return Map.of(ELEMENT, idOf(element));
    } else if (value instanceof ShadowRoot root) {
      return Map.of(SHADOW_ROOT, idOf(root));
    } else if (value instanceof Window window) {
      return Map.of(window.getFrameElement() == null ? WINDOW : FRAME, windows.handleOf(window));
    }
    return null;
  }

  /** What a JSON value refers to, or null if it is no reference. */
  public @Nullable Object fromJson(@Nullable Object json) {
    if (!(json instanceof Map<?, ?> members)) {
      return null;
    }
    Parameters reference = Parameters.of("a reference", members);
    if (reference.has(ELEMENT)) {
      return element(reference.string(ELEMENT));
    } else if (reference.has(SHADOW_ROOT)) {
      return shadowRoot(reference.string(SHADOW_ROOT));
    } else if (reference.has(WINDOW)) {
      return window(reference.string(WINDOW), NO_SUCH_WINDOW);
    }
    return reference.has(FRAME) ? window(reference.string(FRAME), NO_SUCH_FRAME) : null;
  }

  public Element element(String id) {
    return node(id, Element.class, NO_SUCH_ELEMENT, STALE_ELEMENT_REFERENCE);
  }

  public ShadowRoot shadowRoot(String id) {
    return node(id, ShadowRoot.class, NO_SUCH_SHADOW_ROOT, DETACHED_SHADOW_ROOT);
  }

  private Window window(String handle, ErrorCode missing) {
    return windows
        .withHandle(handle)
        .orElseThrow(() -> missing.because("nothing that is open has the handle " + handle));
  }

  private String idOf(Node node) {
    Window view =
        node.getOwnerDocument() instanceof HTMLDocument document ? document.getDefaultView() : null;
    Window window = Objects.requireNonNullElseGet(view, windows::current);
    if (!isShownIn(window, node)) {
      throw (node instanceof ShadowRoot ? DETACHED_SHADOW_ROOT : STALE_ELEMENT_REFERENCE)
          .because(node + " is not in the page");
    }
    String prefix = windows.handleOf(window) + ".";
    String id = ids.get(node);
    if (id == null || !id.startsWith(prefix)) {
      id = prefix + ++serial;
      ids.put(node, id);
      nodes.put(id, new WeakReference<>(node));
    }
    return id;
  }

  private <T extends Node> T node(String id, Class<T> type, ErrorCode unknown, ErrorCode gone) {
    Window window = windows.current();
    WeakReference<Node> reference = nodes.get(id);
    Node node = reference == null ? null : reference.get();
    if (!id.startsWith(windows.handleOf(window) + ".")
        || (node != null && !type.isInstance(node))) {
      throw unknown.because("the current window or frame has none with the ID " + id);
    } else if (node == null || !isShownIn(window, node)) {
      throw gone.because(Objects.toString(node, "the node") + " is no longer in the page");
    }
    return type.cast(node);
  }

  private static boolean isShownIn(Window window, Node node) {
    return node.isConnected() && node.getOwnerDocument() == window.getDocument();
  }
}
