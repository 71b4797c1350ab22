package dev.pollard.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Looks for the ways in which packaging breaks GraalJS, whose own errors name neither the cause nor
 * the cure. It uses none of GraalJS's classes directly, since they may be the wrong ones.
 */
final class Installation {
  static final String GRAAL_VERSION = "25.0.4";

  private static final String LANGUAGES =
      "META-INF/services/com.oracle.truffle.api.provider.TruffleLanguageProvider";

  private final ClassLoader loader;
  private final List<String> faults = new ArrayList<>();

  private Installation(ClassLoader loader) {
    this.loader = loader;
  }

  /** Throws an {@code IllegalStateException} that names every fault, if there is any. */
  static void check(ClassLoader loader) {
    Installation installation = new Installation(loader);
    installation.checkVersion("org.graalvm.polyglot", "org.graalvm.polyglot:polyglot");
    installation.checkVersion("org.graalvm.truffle", "org.graalvm.truffle:truffle-api");
    // Modules cannot be merged into one jar, and two with one name fail before this runs.
    if (installation.faults.isEmpty() && !Installation.class.getModule().isNamed()) {
      installation.checkOwnCopy();
      installation.checkServices();
      installation.checkMultiRelease();
    }
    if (!installation.faults.isEmpty()) {
      throw new IllegalStateException(String.join(" Also, ", installation.faults));
    }
  }

  private void checkVersion(String module, String artifact) {
    List<String> versions = readAll("META-INF/graalvm/" + module + "/version");
    if (!versions.isEmpty() && !versions.get(0).strip().equals(GRAAL_VERSION)) {
      faults.add(
          artifact
              + " has the version "
              + versions.get(0).strip()
              + ", and Pollard needs "
              + GRAAL_VERSION
              + ". Set that version for all org.graalvm artifacts, in Maven's dependencyManagement or with Gradle's constraints.");
    }
  }

  private void checkOwnCopy() {
    try {
      Class<?> language =
          Class.forName("com.oracle.truffle.js.lang.JavaScriptLanguage", false, loader);
      if (!language.getGenericSuperclass().getTypeName().contains("dev.pollard.")) {
        faults.add(
            "another copy of GraalJS hides the one in pollard-graaljs. Exclude org.graalvm.js:js-language"
                + " and org.graalvm.js:js from the dependency that brings it.");
      }
    } catch (ClassNotFoundException e) {
      faults.add(
          "the classes of dev.pollard:pollard-graaljs are missing. If the jar was minimized, keep them all.");
    }
  }

  private void checkServices() {
    String providers = String.join("\n", readAll(LANGUAGES));
    if (!providers.contains("JavaScriptLanguageProvider")
        || !providers.contains("RegexLanguageProvider")) {
      faults.add(
          "the files under META-INF/services were overwritten when jars were merged. Add the Shade plugin's"
              + " ServicesResourceTransformer, or mergeServiceFiles() for Gradle's Shadow.");
    }
  }

  private void checkMultiRelease() {
    try {
      Class.forName("com.oracle.truffle.api.Truffle", true, loader);
    } catch (ClassNotFoundException e) {
      faults.add("org.graalvm.truffle:truffle-api is missing.");
    } catch (InternalError e) {
      if (!String.valueOf(e.getMessage()).contains("Multi-Release")) {
        throw e;
      }
      faults.add(
          "the jar's manifest lacks \"Multi-Release: true\", which was lost when jars were merged. Add it with"
              + " the Shade plugin's ManifestResourceTransformer.");
    }
  }

  private List<String> readAll(String name) {
    List<String> texts = new ArrayList<>();
    try {
      for (URL url : Collections.list(loader.getResources(name))) {
        try (InputStream in = url.openStream()) {
          texts.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
    return texts;
  }
}
