package dev.pollard.html.scripting;

/**
 * A script was stopped because it went past one of the {@link ScriptLimits}, or was filling the
 * heap. Script cannot catch this. The window stays usable, with whatever the script had done by
 * then; but a page that filled the heap is discarded, and the window then shows {@code
 * about:blank}.
 */
public final class ScriptLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception whose message names the limit. */
  public ScriptLimitException(String message) {
    super(message);
  }
}
