package dev.pollard.html.internal.messaging;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.events.MessageEventInit;
import dev.pollard.html.internal.browsing.BrowsingGroup;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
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
  private static final SparseField<BrowsingGroup, Map<String, Set<BroadcastChannel>>> OPEN =
      new SparseField<>();

  private final Environment environment;
  private final String name;
  private final Set<BroadcastChannel> sameName;

  public BroadcastChannel(Environment environment, String name) {
    this.environment = environment;
    this.name = name;
    this.sameName =
        OPEN.getOrCreate(environment.group(), unused -> new HashMap<>())
            .computeIfAbsent(name, unused -> new LinkedHashSet<>());
    TargetRules.GLOBAL.set(this, environment);
    if (environment.isActive()) {
      sameName.add(this);
      environment.onDiscard(this::close);
    }
  }

  public String getName() {
    return name;
  }

  public void postMessage(@Nullable Object message) {
    if (!environment.isActive()) {
      return;
    } else if (isClosed()) {
      throw new DOMException(
          "postMessage: the channel \"" + name + "\" is closed", DOMException.INVALID_STATE_ERROR);
    }
    ClonedValue snapshot = ClonedValue.of(environment, message, List.of());
    for (BroadcastChannel other : sameName) {
      if (other != this && other.environment.origin().equals(environment.origin())) {
        other.environment.queueTask(() -> other.receive(snapshot));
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
      snapshot.deliver(
          environment, this, MessageEventInit.builder().origin(environment.origin().toString()));
    }
  }
}
