package dev.pollard.spring;

import java.util.List;
import org.springframework.mock.web.MockPart;

/** Reads a multipart body. It shares the Spring loader's package in order to reach its reader. */
public final class MultipartParts {
  private MultipartParts() {}

  public static List<MockPart> read(String boundary, byte[] body) {
    return MultipartBody.read("multipart/form-data; boundary=" + boundary, body);
  }
}
