package dev.pollard.webapi.global;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.DocumentOrigin;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.Sandbox;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.scripts.DynamicMarkup;
import dev.pollard.html.internal.scripts.ScriptedParser;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Dialogs;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of {@code Window} that only script needs, or that script gets in another form. */
public final class WindowMembers {
  private static final SparseField<Page, String> STATUS = new SparseField<>();

  private WindowMembers() {}

  public static Window getSelf(Window window) {
    return window;
  }

  public static int getLength(Window window) {
    return Page.of(window).frames().visible().size();
  }

  public static @Nullable Element getFrameElement(Window window) {
    Element element = window.getFrameElement();
    boolean sameOrigin =
        element != null
            && DocumentOrigin.of(Tree.document(element)).equals(Page.of(window).origin());
    return sameOrigin ? element : null;
  }

  public static @Nullable Object getOpener(Window window) {
    return window.getOpener();
  }

  public static void setOpener(Window window, @Nullable Object value) {
    if (value == null) {
      Page.of(window).context().setOpener(null);
    } else {
      Page.of(window).realm().defineGlobal("opener", value);
    }
  }

  public static Object getEvent(Window window) {
    return Objects.requireNonNullElse(Page.of(window).currentEvent(), ScriptValue.UNDEFINED);
  }

  public static String getStatus(Window window) {
    return Objects.requireNonNullElse(STATUS.get(Page.of(window)), "");
  }

  public static void setStatus(Window window, String status) {
    STATUS.set(Page.of(window), status);
  }

  /** A top-level window has the focus already. */
  public static void focus(Window window) {
    Element container = window.getFrameElement();
    if (container != null) {
      Focus.focus(container);
    }
  }

  public static void stop(Window window) {
    Page page = Page.of(window);
    if (page.isActive()) {
      page.context().navigation().stop();
      if (ScriptedParser.abort(page.document())) {
        DynamicMarkup.ignoreFromNowOn(page.document());
        page.load().stopped();
      }
    }
  }

  public static void alert(Window window) {
    alert(window, "");
  }

  public static void alert(Window window, String message) {
    dialogs(window).alert(message);
  }

  public static boolean confirm(Window window, String message) {
    return dialogs(window).confirm(message);
  }

  public static @Nullable String prompt(Window window, String message, String proposal) {
    return dialogs(window).prompt(message, proposal);
  }

  private static Dialogs dialogs(Window window) {
    Page page = Page.of(window);
    boolean barred =
        !page.isActive()
            || page.isSandboxed(Sandbox.MODALS)
            || page.load().presence().isUnloading();
    return barred ? Dialogs.DISMISS : page.options().getDialogs();
  }

  public static void print(Window window) {
    Events.fire(window, "beforeprint");
    Events.fire(window, "afterprint");
  }

  public static int getInnerWidth(Window window) {
    return window.getViewport().getWidth();
  }

  public static int getInnerHeight(Window window) {
    return window.getViewport().getHeight();
  }

  public static double getDevicePixelRatio(Window window) {
    return window.getViewport().getPixelRatio();
  }

  /** The place of the window on the screen, which it fills. */
  public static int getOffset(Window window) {
    return 0;
  }

  /** {@code blur}, which the standard gives no steps. */
  public static void blur(Window window) {}
}
