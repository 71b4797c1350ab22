package dev.pollard.bindgen.model;

/** A place in an IDL file. Lines and columns count from 1. */
public record Position(String file, int line, int column) {
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
