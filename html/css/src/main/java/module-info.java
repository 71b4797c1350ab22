/** Style sheets, the cascade and the text that an element shows. */
module dev.pollard.css {
  requires transitive dev.pollard.dom;
  requires transitive dev.pollard.url;

  exports dev.pollard.html.css;
  exports dev.pollard.html.internal.baseurl to
      dev.pollard.html,
      dev.pollard.webapi;
  exports dev.pollard.html.internal.css.cascade to
      dev.pollard.html,
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.css.color to
      dev.pollard.webapi;
  exports dev.pollard.html.internal.css.interpolation to
      dev.pollard.html;
  exports dev.pollard.html.internal.css.sheets to
      dev.pollard.html;
  exports dev.pollard.html.internal.css.transforms to
      dev.pollard.html,
      dev.pollard.layout;
  exports dev.pollard.html.internal.css.values to
      dev.pollard.html,
      dev.pollard.layout,
      dev.pollard.webapi;
  exports dev.pollard.html.internal.text to
      dev.pollard.html;
}
