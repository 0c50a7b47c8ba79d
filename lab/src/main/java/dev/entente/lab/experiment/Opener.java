package dev.entente.lab.experiment;

import java.io.IOException;
import java.io.InputStream;

/** Opens the scripts of an experiment, on whatever file system holds them. */
@FunctionalInterface
public interface Opener {
  /** The content of the file at a location. The caller closes the stream. */
  InputStream open(String location) throws IOException;
}
