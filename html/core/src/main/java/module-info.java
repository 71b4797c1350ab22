/** HTML: the parser and serializer, elements, forms and windows. */
module dev.pollard.html {
  requires transitive dev.pollard.css;
  requires transitive dev.pollard.net;
  requires transitive dev.pollard.storage;
  requires dev.pollard.vendor.htmlparser;

  exports dev.pollard.html;
  exports dev.pollard.html.custom;
  exports dev.pollard.html.datagrid;
  exports dev.pollard.html.elements;
  exports dev.pollard.html.events;
  exports dev.pollard.html.extract;
  exports dev.pollard.html.forms;
  exports dev.pollard.html.media;
  exports dev.pollard.html.sanitizer;
  exports dev.pollard.html.scripting;
  exports dev.pollard.html.selection;
  exports dev.pollard.html.user;
  exports dev.pollard.html.window;
  exports dev.pollard.html.internal.animation to
      dev.pollard.script;
  exports dev.pollard.html.internal.browsing to
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.css to
      dev.pollard.script;
  exports dev.pollard.html.internal.custom to
      dev.pollard.script;
  exports dev.pollard.html.internal.editing to
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.elements to
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.engine to
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.focus to
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.fonts to
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.forms to
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.forms.values to
      dev.pollard.layout;
  exports dev.pollard.html.internal.geometry to
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.images to
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.layout to
      dev.pollard.layout,
      dev.pollard.webapi;
  exports dev.pollard.html.internal.loop to
      dev.pollard.webapi;
  exports dev.pollard.html.internal.media to
      dev.pollard.script;
  exports dev.pollard.html.internal.messaging to
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.microsyntax to
      dev.pollard.layout,
      dev.pollard.webapi;
  exports dev.pollard.html.internal.parser to
      dev.pollard.webapi;
  exports dev.pollard.html.internal.reflect to
      dev.pollard.script;
  exports dev.pollard.html.internal.scripts to
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.serializer to
      dev.pollard.webapi;
  exports dev.pollard.html.internal.svg to
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.transfer to
      dev.pollard.script;

  uses dev.pollard.html.internal.engine.ScriptEngine;
  uses dev.pollard.html.internal.layout.LayoutEngine;

  provides dev.pollard.dom.internal.HtmlSupport with
      dev.pollard.html.internal.elements.HtmlModule;
}
