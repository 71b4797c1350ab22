import dev.pollard.html.internal.engine.ScriptEngine;
import dev.pollard.script.GraalEngine;

/** Runs the JavaScript of windows that have scripts on. It has no API of its own. */
module dev.pollard.script {
  requires transitive dev.pollard.html;
  requires dev.pollard.webapi;
  requires java.management;
  requires jdk.management;
  requires org.graalvm.js;
  requires org.graalvm.polyglot;
  requires org.graalvm.truffle;

  provides ScriptEngine with
      GraalEngine;
}
