package dev.pollard.script.binding;

/** What sets a member apart from an ordinary one. */
public enum Trait {
  STATIC,
  UNFORGEABLE,
  UNSCOPABLE,
  CE_REACTIONS,
  SAME_OBJECT,
  /** Its exceptions become rejected promises. */
  PROMISE,
  LENIENT_THIS,
  LENIENT_SETTER,
  REPLACEABLE,
  EVENT_HANDLER,
  OBSERVABLE_ARRAY,
  WRITABLE
}
