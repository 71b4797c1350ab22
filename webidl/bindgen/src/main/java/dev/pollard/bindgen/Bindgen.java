package dev.pollard.bindgen;

import dev.pollard.bindgen.api.JavaGenerator;
import dev.pollard.bindgen.api.JavaSource;
import dev.pollard.bindgen.check.Checker;
import dev.pollard.bindgen.js.BindingGenerator;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import dev.pollard.bindgen.model.IdlException;
import dev.pollard.bindgen.syntax.IdlParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The command that the build runs: {@code Bindgen IDL_DIR OUT_DIR [MODULE]}. It writes {@code
 * OUT_DIR/MODULE/java} and {@code OUT_DIR/MODULE/resources}, for the module named or for all.
 */
public final class Bindgen {
  private Bindgen() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 2 || args.length > 3) {
      throw new IllegalArgumentException("usage: Bindgen IDL_DIR OUT_DIR [MODULE]");
    }
    try {
      generate(read(Path.of(args[0])), Path.of(args[1]), m -> args.length < 3 || m.equals(args[2]));
    } catch (IdlException faults) {
      // The fault is in the IDL, so the generator's own stack would only be noise.
      faults.setStackTrace(new StackTraceElement[0]);
      throw faults;
    }
  }

  /** Parses and checks every {@code .idl} file below a folder. */
  public static Idl read(Path folder) throws IOException {
    List<Definition> definitions = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".idl")).sorted().toList()) {
        definitions.addAll(IdlParser.parse(file.toString(), Files.readString(file)));
      }
    }
    return Checker.check(definitions);
  }

  private static void generate(Idl idl, Path out, Predicate<String> wanted) throws IOException {
    List<JavaSource> sources = new ArrayList<>(JavaGenerator.generate(idl));
    if (wanted.test("script")) {
      sources.addAll(BindingGenerator.generate(idl));
    }
    for (JavaSource source : sources) {
      if (wanted.test(source.module())) {
        source.writeTo(out.resolve(source.module()).resolve("java"));
      }
    }
  }
}
