/** The web APIs that only script reaches. It has no API for Java. */
module dev.pollard.webapi {
  requires transitive dev.pollard.layout;
  requires static java.desktop;

  exports dev.pollard.webapi.canvas to
      dev.pollard.script;
  exports dev.pollard.webapi.clipboard to
      dev.pollard.script;
  exports dev.pollard.webapi.clone to
      dev.pollard.script;
  exports dev.pollard.webapi.compression to
      dev.pollard.script;
  exports dev.pollard.webapi.connections to
      dev.pollard.script;
  exports dev.pollard.webapi.crypto to
      dev.pollard.script;
  exports dev.pollard.webapi.devices to
      dev.pollard.script;
  exports dev.pollard.webapi.dom to
      dev.pollard.script;
  exports dev.pollard.webapi.fetchapi to
      dev.pollard.script;
  exports dev.pollard.webapi.file to
      dev.pollard.script;
  exports dev.pollard.webapi.global to
      dev.pollard.script;
  exports dev.pollard.webapi.indexeddb to
      dev.pollard.script;
  exports dev.pollard.webapi.layout to
      dev.pollard.script;
  exports dev.pollard.webapi.legacy to
      dev.pollard.script;
  exports dev.pollard.webapi.locks to
      dev.pollard.script;
  exports dev.pollard.webapi.streams to
      dev.pollard.script;
  exports dev.pollard.webapi.timing to
      dev.pollard.script;
  exports dev.pollard.webapi.websql to
      dev.pollard.script;
  exports dev.pollard.webapi.worker to
      dev.pollard.script;
  exports dev.pollard.webapi.xhr to
      dev.pollard.script;
}
