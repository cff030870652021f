package org.stringattractors.internal.cli.option;

import java.nio.file.Path;
import org.stringattractors.internal.format.Quoting;
import picocli.CommandLine;

/** Reads the name of a file to write, and refuses what was plainly not meant as one. */
public final class OutputPathConverter implements CommandLine.ITypeConverter<Path> {
  @Override
  public Path convert(String name) {
    if (name.endsWith("/")) {
      throw new CommandLine.TypeConversionException(
          Quoting.quote(name) + " names a directory, not a file");
    }
    return new Directory().convert(name);
  }

  /** The same for a directory. */
  public static final class Directory implements CommandLine.ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      if (name.startsWith("-") && name.length() > 1) {
        throw new CommandLine.TypeConversionException(
            "a name is missing before "
                + Quoting.quote(name)
                + "; if that is the name, put ./ before it");
      }
      return Path.of(name);
    }
  }
}
