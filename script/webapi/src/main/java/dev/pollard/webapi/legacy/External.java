package dev.pollard.webapi.legacy;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;

/** {@code window.external}, whose methods the standard defines to do nothing. */
public final class External extends PlatformObject {
  private static final SparseField<Page, External> OF_PAGE = new SparseField<>();

  private External() {}

  public static External getExternal(Window window) {
    return OF_PAGE.getOrCreate(Page.of(window), page -> new External());
  }
}
