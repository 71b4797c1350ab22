package dev.pollard.html.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** A button with {@code commandfor} asks its target to do something. */
public final class CommandEvent extends Event {
  private final CommandEventInit init;

  /** Makes an event whose members all have their defaults. */
  public CommandEvent(String type) {
    this(type, CommandEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and command. */
  public CommandEvent(String type, CommandEventInit init) {
    super(type, init);
    this.init = init;
  }

  /** The button's {@code command}, such as {@code "show-modal"} or {@code "--rotate"}. */
  public String getCommand() {
    return init.getCommand();
  }

  /** The button, or null. */
  public @Nullable Element getSource() {
    return asSeenBy(this, init.getSource());
  }

  /** The source, or its host where a shadow tree hides it from the event's listener. */
  static @Nullable Element asSeenBy(Event event, @Nullable Element source) {
    Node listener = event.getCurrentTarget() instanceof Node node ? node : null;
    return source == null ? null : (Element) Traversal.retarget(source, listener);
  }
}
