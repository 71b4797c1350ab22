package dev.pollard.html.internal.engine;

/** The two halves of <a href="https://html.spec.whatwg.org/#cereactions">[CEReactions]</a>. */
public interface ElementReactions {
  /** Pushes an element queue. */
  void enter();

  /** Pops it and invokes its reactions, whether or not the member threw. */
  void exit();
}
