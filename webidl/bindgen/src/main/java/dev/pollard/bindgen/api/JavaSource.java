package dev.pollard.bindgen.api;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One generated Java file. */
public record JavaSource(String packageName, TypeSpec type) {
  /** The modules that have packages below {@code dev.pollard.html}, other than {@code html}. */
  private static final Map<String, List<String>> PARTS_OF_HTML =
      Map.of(
          "url", List.of("url", "internal.url", "internal.encoding"),
          "net", List.of("net", "file", "internal.http", "internal.cookie", "internal.fetch"),
          "css",
              List.of("css", "internal.css.values", "internal.css.sheets", "internal.css.cascade"));

  /** The module that holds the package: usually the word after {@code dev.pollard} in its name. */
  public String module() {
    String belowHtml = packageName.replace("dev.pollard.html.", "");
    return PARTS_OF_HTML.entrySet().stream()
        .filter(part -> part.getValue().contains(belowHtml))
        .map(Map.Entry::getKey)
        .findAny()
        .orElseGet(() -> packageName.split("\\.", -1)[2]);
  }

  /**
   * Writes the file below a source root, unless it is there already: the compiler goes by dates.
   */
  public void writeTo(Path root) throws IOException {
    Path file = root.resolve(packageName.replace('.', '/')).resolve(type.name() + ".java");
    String text = text();
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
  }

  String text() {
    return JavaFile.builder(packageName, type)
        .addFileComment("Generated from Web IDL. Edit the .idl file, not this one.")
        .skipJavaLangImports(true)
        .build()
        .toString();
  }
}
