package dev.pollard.bindgen.api;

import dev.pollard.bindgen.model.Container;
import dev.pollard.bindgen.model.Definition;
import dev.pollard.bindgen.model.Idl;
import java.util.ArrayList;
import java.util.List;

/** Decides which definitions get a generated Java type. */
public final class JavaGenerator {
  private JavaGenerator() {}

  public static List<JavaSource> generate(Idl idl) {
    JavaTypes types = new JavaTypes(idl);
    List<JavaSource> sources = new ArrayList<>();
    for (Container dictionary : idl.containers(Container.Kind.DICTIONARY)) {
      if (!dictionary.has("HandWritten")) {
        sources.add(new DictionaryClass(idl, types, dictionary).generate());
      }
    }
    for (Definition.Enumeration enumeration : idl.all(Definition.Enumeration.class)) {
      if (enumeration.isJavaEnum() && !enumeration.has("HandWritten")) {
        sources.add(EnumClass.generate(enumeration));
      }
    }
    sources.addAll(new ReflectionClasses(idl, types).generate());
    return sources;
  }
}
