package dev.pollard.html.internal.messaging;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.events.MessageEventInit;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Slot;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://html.spec.whatwg.org/#broadcasting-to-other-browsing-contexts">channel</a> to
 * the pages of the same origin among a window, its frames and its popups.
 */
public final class BroadcastChannel extends EventTarget {
  private static final Slot<Map<String, Set<BroadcastChannel>>> OPEN = new Slot<>();

  private final Environment page;
  private final String name;
  private final Set<BroadcastChannel> sameName;

  public BroadcastChannel(Environment page, String name) {
    this.page = page;
    this.name = name;
    this.sameName =
        OPEN.getOrCreate(page.group(), unused -> new HashMap<>())
            .computeIfAbsent(name, unused -> new LinkedHashSet<>());
    TargetRules.GLOBAL.set(this, page);
    if (page.isActive()) {
      sameName.add(this);
      page.onDiscard(this::close);
    }
  }

  public String getName() {
    return name;
  }

  public void postMessage(@Nullable Object message) {
    if (!page.isActive()) {
      return;
    } else if (isClosed()) {
      throw new DOMException(
          "postMessage: the channel \"" + name + "\" is closed", DOMException.INVALID_STATE_ERROR);
    }
    ClonedValue snapshot = ClonedValue.of(page, message, List.of());
    for (BroadcastChannel other : sameName) {
      if (other != this && other.page.origin().equals(page.origin())) {
        other.page.queueTask(() -> other.receive(snapshot));
      }
    }
  }

  public void close() {
    sameName.remove(this);
  }

  private boolean isClosed() {
    return !sameName.contains(this);
  }

  private void receive(ClonedValue snapshot) {
    if (!isClosed()) {
      snapshot.deliver(page, this, MessageEventInit.builder().origin(page.origin().toString()));
    }
  }
}
