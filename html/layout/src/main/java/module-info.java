/** CSS layout without painting: boxes, scrolling and hit testing. */
@SuppressWarnings("requires-automatic") // fastutil has a name for its module, but no descriptor.
module dev.pollard.layout {
  requires transitive dev.pollard.html;
  requires dev.pollard.vendor.http; // For the Brotli in WOFF2.
  requires it.unimi.dsi.fastutil.core;

  exports dev.pollard.layout;
  exports dev.pollard.layout.box to
      dev.pollard.webapi;
  exports dev.pollard.layout.position to
      dev.pollard.webapi;
  exports dev.pollard.layout.replaced to
      dev.pollard.webapi;
  exports dev.pollard.layout.style to
      dev.pollard.webapi;
  exports dev.pollard.layout.view to
      dev.pollard.webapi;

  provides dev.pollard.html.internal.layout.LayoutEngine with
      dev.pollard.layout.view.Engine;
}
