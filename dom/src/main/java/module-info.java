/** The node tree, with its collections, selectors, ranges, observers, XML and undo. */
module dev.pollard.dom {
  requires transitive dev.pollard.events;
  requires transitive java.xml;
  requires org.jaxen;

  exports dev.pollard.dom;
  exports dev.pollard.dom.undo;
  exports dev.pollard.dom.xml;
  exports dev.pollard.dom.xpath;
  exports dev.pollard.dom.internal to
      dev.pollard.css,
      dev.pollard.html,
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.dom.internal.css to
      dev.pollard.css,
      dev.pollard.html,
      dev.pollard.layout;
  exports dev.pollard.dom.internal.range to
      dev.pollard.html;
  exports dev.pollard.dom.internal.selectors to
      dev.pollard.css,
      dev.pollard.html;
  exports dev.pollard.dom.internal.xml to
      dev.pollard.html,
      dev.pollard.webapi;

  uses dev.pollard.dom.internal.HtmlSupport;
}
