/** HTML: the parser and serializer, elements, forms, styles, URLs, loading and windows. */
module dev.pollard.html {
  requires transitive dev.pollard.dom;
  requires transitive dev.pollard.storage;
  requires com.google.gson;
  requires dev.pollard.vendor.htmlparser;
  requires dev.pollard.vendor.idna;
  requires java.net.http;
  requires jdk.charsets;

  exports dev.pollard.html;
  exports dev.pollard.html.css;
  exports dev.pollard.html.custom;
  exports dev.pollard.html.datagrid;
  exports dev.pollard.html.elements;
  exports dev.pollard.html.events;
  exports dev.pollard.html.extract;
  exports dev.pollard.html.file;
  exports dev.pollard.html.forms;
  exports dev.pollard.html.media;
  exports dev.pollard.html.net;
  exports dev.pollard.html.scripting;
  exports dev.pollard.html.selection;
  exports dev.pollard.html.url;
  exports dev.pollard.html.user;
  exports dev.pollard.html.window;
  exports dev.pollard.html.internal.browsing to
      dev.pollard.script;
  exports dev.pollard.html.internal.css to
      dev.pollard.script;
  exports dev.pollard.html.internal.custom to
      dev.pollard.script;
  exports dev.pollard.html.internal.dom to
      dev.pollard.script;
  exports dev.pollard.html.internal.elements to
      dev.pollard.script;
  exports dev.pollard.html.internal.encoding to
      dev.pollard.script;
  exports dev.pollard.html.internal.engine to
      dev.pollard.script;
  exports dev.pollard.html.internal.fetchapi to
      dev.pollard.script;
  exports dev.pollard.html.internal.file to
      dev.pollard.script;
  exports dev.pollard.html.internal.focus to
      dev.pollard.script;
  exports dev.pollard.html.internal.forms to
      dev.pollard.script;
  exports dev.pollard.html.internal.geometry to
      dev.pollard.script;
  exports dev.pollard.html.internal.global to
      dev.pollard.script;
  exports dev.pollard.html.internal.images to
      dev.pollard.script;
  exports dev.pollard.html.internal.layout to
      dev.pollard.script;
  exports dev.pollard.html.internal.media to
      dev.pollard.script;
  exports dev.pollard.html.internal.messaging to
      dev.pollard.script;
  exports dev.pollard.html.internal.reflect to
      dev.pollard.script;
  exports dev.pollard.html.internal.scripts to
      dev.pollard.script;
  exports dev.pollard.html.internal.streams to
      dev.pollard.script;
  exports dev.pollard.html.internal.svg to
      dev.pollard.script;
  exports dev.pollard.html.internal.timing to
      dev.pollard.script;
  exports dev.pollard.html.internal.transfer to
      dev.pollard.script;
  exports dev.pollard.html.internal.websql to
      dev.pollard.script;
  exports dev.pollard.html.internal.xhr to
      dev.pollard.script;

  uses dev.pollard.html.internal.engine.ScriptEngine;

  provides dev.pollard.dom.internal.HtmlSupport with
      dev.pollard.html.internal.elements.HtmlModule;
}
