package dev.pollard.html.net;

import dev.pollard.html.internal.http.FileTypes;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.LocalFiles;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Serves files from below one folder, and never from outside it. */
final class FolderLoader implements ResourceLoader {
  private final String base;
  private final Path folder;

  FolderLoader(String baseUrl, Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("folder: " + folder.toAbsolutePath() + " is no folder");
    }
    this.base = withSlash(ResourceRequest.sendable("folder", baseUrl).withQuery(null));
    this.folder = folder.toAbsolutePath().normalize();
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    UrlRecord url = request.url().withQuery(null);
    if (!withSlash(url).startsWith(base) || !HttpSyntax.isReading(request.getMethod())) {
      throw new MissingFixtureException(request, "no fixture, as the folder serves GET " + base);
    }
    String name = url.href().substring(Math.min(base.length(), url.href().length()));
    String fileUrl = withSlash(UrlRecord.of(folder)) + name;
    Path file = LocalFiles.pathOf(UrlRecord.require("folder", fileUrl, null));
    if (Files.isDirectory(file) && LocalFiles.isBelow(file, folder)) {
      if (!url.path().endsWith("/")) {
        // The page's relative links need the slash.
        return ResourceResponse.redirect(url + "/" + UrlPart.SEARCH.get(request.url()));
      }
      file = file.resolve("index.html");
    }
    if (!Files.isRegularFile(file) || !LocalFiles.isBelow(file, folder)) {
      throw new MissingFixtureException(request, "no fixture in " + folder);
    }
    return read(request, file);
  }

  static ResourceResponse loadFileUrl(ResourceRequest request) throws IOException {
    if (!request.url().scheme().equals("file")) {
      throw new MissingFixtureException(request, "the loader reads only local files");
    }
    Path file = LocalFiles.pathOf(request.url());
    if (!Files.isRegularFile(file)) {
      throw new IOException(request + ": no such file");
    }
    return read(request, file);
  }

  private static ResourceResponse read(ResourceRequest request, Path file) throws IOException {
    if (Files.size(file) > HttpLoader.DEFAULT_MAX_BYTES) {
      throw new IOException(
          request + ": the file is larger than " + HttpLoader.DEFAULT_MAX_BYTES + " bytes");
    }
    return ResourceResponse.of(FileTypes.of(file.toString()), Files.readAllBytes(file));
  }

  private static String withSlash(UrlRecord url) {
    return url.path().endsWith("/") ? url.href() : url.href() + "/";
  }
}
