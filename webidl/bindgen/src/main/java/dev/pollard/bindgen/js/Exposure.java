package dev.pollard.bindgen.js;

import com.palantir.javapoet.CodeBlock;
import dev.pollard.bindgen.model.Annotated;
import java.util.ArrayList;
import java.util.List;

/** The conditions on which a realm gets an interface or a member. */
final class Exposure {
  private Exposure() {}

  /** Their names, as a list of arguments. It is empty for what every realm gets. */
  static CodeBlock conditionsOf(Annotated annotated) {
    List<String> conditions = new ArrayList<>();
    List<String> globals = annotated.values("Exposed");
    boolean inWindow = globals.contains("Window");
    if (inWindow != (globals.contains("Worker") || globals.contains("DedicatedWorker"))) {
      conditions.add(inWindow ? "Window" : "Worker");
    }
    if (annotated.has("SecureContext")) {
      conditions.add("SecureContext");
    }
    conditions.addAll(annotated.values("EnabledBy"));
    return conditions.stream()
        .map(name -> CodeBlock.of("$S", name))
        .collect(CodeBlock.joining(", "));
  }
}
