package dev.pollard.webdriver.internal.session;

import dev.pollard.webdriver.internal.protocol.CommandException;
import dev.pollard.webdriver.internal.protocol.Parameters;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a command does about a <a href="https://w3c.github.io/webdriver/#user-prompt-handler">prompt
 * that the client has left open</a>.
 *
 * @param behaviours by the kind of prompt, and under {@code default} for the other kinds
 */
public record PromptPolicy(Map<String, String> behaviours) {
  private static final String NAME = "unhandledPromptBehavior";
  private static final String OTHERWISE = "default";

  static PromptPolicy of(Parameters capabilities) {
    if (!(capabilities.get(NAME) instanceof Map)) {
      return new PromptPolicy(Map.of(OTHERWISE, behaviour(capabilities, NAME)));
    }
    Parameters byKind = capabilities.object(NAME);
    Map<String, String> behaviours = new TreeMap<>();
    behaviours.put(OTHERWISE, behaviour(byKind, OTHERWISE));
    byKind.names().forEach(kind -> behaviours.put(kind, behaviour(byKind, kind)));
    return new PromptPolicy(behaviours);
  }

  private static String behaviour(Parameters parameters, String name) {
    return parameters.choice(
        name, "dismiss and notify", "accept and notify", "dismiss", "accept", "ignore");
  }

  /** Closes the prompt unless it is to be ignored, and throws unless that is to be kept quiet. */
  void apply(Prompt prompt, PageThread thread) {
    String behaviour = behaviours.getOrDefault(prompt.kind(), otherwise());
    if (!behaviour.equals("ignore")) {
      thread.closePrompt(behaviour.startsWith("accept"));
    }
    if (behaviour.equals("ignore") || behaviour.endsWith("notify")) {
      throw CommandException.unexpectedAlert(prompt.message());
    }
  }

  Object toJson() {
    return behaviours.size() == 1 ? otherwise() : behaviours;
  }

  private String otherwise() {
    return Objects.requireNonNull(behaviours.get(OTHERWISE));
  }
}
