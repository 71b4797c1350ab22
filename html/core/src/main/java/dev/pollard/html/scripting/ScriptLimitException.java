package dev.pollard.html.scripting;

/**
 * A script was stopped because it went past one of the {@link ScriptLimits}. Script cannot catch
 * this. The window stays usable, with whatever the script had done by then.
 */
public final class ScriptLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception whose message names the limit. */
  public ScriptLimitException(String message) {
    super(message);
  }
}
