package dev.entente.cli.flags;

import dev.entente.api.EntenteException;
import dev.entente.api.Plugin;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.jar.JarFile;

/**
 * Loads the JARs that {@code --plugin} names. They share a class loader, so a JAR may use the
 * classes of another.
 */
final class PluginJars {
  private static final String SERVICE_ENTRY = "META-INF/services/" + Plugin.class.getName();

  private PluginJars() {}

  /**
   * A loader of the built-in plugins and those of the JARs. It stays open until the process ends.
   */
  static ClassLoader loader(List<String> paths) {
    URL[] jars = new URL[paths.size()];
    for (int i = 0; i < jars.length; i++) {
      jars[i] = locate(paths.get(i));
    }
    URLClassLoader loader = new URLClassLoader(jars, PluginJars.class.getClassLoader());
    if (loader.findResource(SERVICE_ENTRY) == null) {
      throw new EntenteException(
          "there is no plugin in "
              + String.join(", ", paths)
              + ": a plugin is listed in "
              + SERVICE_ENTRY);
    }
    return loader;
  }

  private static URL locate(String path) {
    File file = new File(path);
    if (!file.exists()) {
      throw new EntenteException("cannot read the plugin " + path + ": no such file");
    }
    try {
      if (!file.isDirectory()) {
        new JarFile(file).close();
      }
      return file.toURI().toURL();
    } catch (IOException failure) {
      throw new EntenteException("cannot read the plugin " + path + ": it is not a JAR", failure);
    }
  }
}
