package dev.pollard.webapi.legacy;

import dev.pollard.dom.Document;
import dev.pollard.events.EventTarget;
import dev.pollard.events.MouseEvent;
import dev.pollard.events.WheelEvent;
import dev.pollard.html.elements.HTMLIFrameElement;
import dev.pollard.html.file.File;
import dev.pollard.html.internal.browsing.FrameContent;
import dev.pollard.html.internal.engine.Realm;
import org.jspecify.annotations.Nullable;

/** Members that browsers keep beside the standard ones, and derive from them. */
public final class OldMembers {
  private OldMembers() {}

  public static int getWheelDelta(WheelEvent event) {
    return getWheelDeltaY(event) != 0 ? getWheelDeltaY(event) : getWheelDeltaX(event);
  }

  public static int getWheelDeltaX(WheelEvent event) {
    return asWheelDelta(event, event.getDeltaX());
  }

  public static int getWheelDeltaY(WheelEvent event) {
    return asWheelDelta(event, event.getDeltaY());
  }

  /** It counts the other way, though in Chromium not for an event that script has made. */
  private static int asWheelDelta(WheelEvent event, double delta) {
    return (int) (event.isTrusted() ? -delta : delta);
  }

  public static @Nullable EventTarget getFromElement(MouseEvent event) {
    return leaves(event) ? event.getTarget() : event.getRelatedTarget();
  }

  public static @Nullable EventTarget getToElement(MouseEvent event) {
    return leaves(event) ? event.getRelatedTarget() : event.getTarget();
  }

  private static boolean leaves(MouseEvent event) {
    return event.getType().equals("mouseout") || event.getType().equals("mouseleave");
  }

  public static Object getLastModifiedDate(File file, Realm realm) {
    return realm.newDate((double) file.getLastModified());
  }

  /** Only a file that was picked as a part of a folder has a path, and no folder can be picked. */
  public static String getWebkitRelativePath(File file) {
    return "";
  }

  public static @Nullable Document getSVGDocument(HTMLIFrameElement frame) {
    Document content = FrameContent.getContentDocument(frame);
    return content != null && content.getContentType().equals("image/svg+xml") ? content : null;
  }
}
