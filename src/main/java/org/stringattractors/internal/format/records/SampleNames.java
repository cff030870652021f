package org.stringattractors.internal.format.records;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stringattractors.internal.io.FileNames;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.InputException;

/** Names each of several files, whatever their order and the working directory. */
public final class SampleNames {
  private SampleNames() {}

  /**
   * Returns each file's name without its endings. Assemblers call every result contigs.fa, so
   * namesakes keep as many folders as tell them apart, or else their endings.
   */
  public static List<String> ofFiles(List<String> files) {
    Set<Path> seen = new HashSet<>();
    for (String file : files) {
      if (!seen.add(pathOf(file))) {
        throw new InputException(file + " is given twice");
      }
    }
    Map<String, List<Path>> namesakes =
        seen.stream().collect(Collectors.groupingBy(SampleNames::stem));
    return files.stream()
        .map(SampleNames::pathOf)
        .map(path -> among(path, namesakes.getOrDefault(stem(path), List.of())))
        .map(name -> name.replaceAll("[\\s#]", "_"))
        .toList();
  }

  private static Path pathOf(String file) {
    return Path.of(file.equals(InputFiles.nameOf("-")) ? "/stdin" : file)
        .toAbsolutePath()
        .normalize();
  }

  private static String stem(Path path) {
    String name = FileNames.unpacked(path.toString());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String among(Path path, List<Path> namesakes) {
    int deepest = namesakes.stream().mapToInt(Path::getNameCount).max().orElse(1);
    for (boolean hasEndings : List.of(false, true)) {
      for (int folders = 0; folders < deepest; folders++) {
        int kept = folders;
        if (namesakes.stream().map(other -> tail(other, kept, hasEndings)).distinct().count()
            == namesakes.size()) {
          return tail(path, folders, hasEndings);
        }
      }
    }
    return path.toString();
  }

  private static String tail(Path path, int folders, boolean hasEndings) {
    int last = path.getNameCount() - 1;
    StringBuilder name = new StringBuilder();
    for (int part = Math.max(0, last - folders); part < last; part++) {
      name.append(path.getName(part)).append('/');
    }
    return name.append(hasEndings ? path.getName(last) : stem(path)).toString();
  }
}
