package dev.pollard.bindgen.api;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One generated Java file. */
public record JavaSource(String packageName, TypeSpec type) {
  /** The Maven module, which is the part of the package's name after {@code dev.pollard}. */
  public String module() {
    return packageName.replaceFirst("^dev\\.pollard\\.(\\w+).*", "$1");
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
