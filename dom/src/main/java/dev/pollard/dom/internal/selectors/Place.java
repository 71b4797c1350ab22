package dev.pollard.dom.internal.selectors;

/** What a selector can ask about an element's place among its relatives. */
public enum Place {
  /** Which element comes just before it: {@code +} and {@code :first-child}. */
  PREVIOUS,
  /** Which come anywhere before it: {@code ~} and {@code :nth-child()}. */
  EARLIER,
  /** Whether one comes after it: {@code :last-child}. */
  NEXT,
  /** Whether one with its name comes after it: {@code :last-of-type}. */
  NEXT_OF_TYPE,
  /** Which come anywhere after it: {@code :nth-last-child()}. */
  LATER,
  /** Whether it has children: {@code :empty}. */
  CHILDREN,

  /** What {@code :has()} finds among the siblings after it. */
  FOLLOWING
}
