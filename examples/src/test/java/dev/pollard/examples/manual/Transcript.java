package dev.pollard.examples.manual;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A shell command of a page, and the output that the page shows for it. */
record Transcript(String command, String output) {
  /** Gives what the command prints, with this build's classes in place of the launcher's jar. */
  String run(Path folder) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh", "-c", command.replace("./pollard", "\"$JAVA\" dev.pollard.cli.Main"));
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.directory(folder.toFile()).redirectError(Redirect.INHERIT).start();
    process.getOutputStream().close();
    byte[] printed = process.getInputStream().readAllBytes();
    process.waitFor();
    return new String(printed, StandardCharsets.UTF_8);
  }
}
