package dev.pollard.html.window;

/** Interfaces of the January 2009 HTML5 draft that browsers dropped. A window has none unasked. */
public enum LegacyInterface {
  /** {@code openDatabase} and what it returns. Needs {@code org.xerial:sqlite-jdbc}. */
  WEB_SQL,
  /** The {@code <datagrid>} element and its selection. */
  DATA_GRID
}
