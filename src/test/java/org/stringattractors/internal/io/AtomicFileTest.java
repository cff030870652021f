package org.stringattractors.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path directory;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path target = Files.writeString(directory.resolve("result"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(target, failing)).hasMessageContaining("No space");
    assertThat(target).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("result");
  }

  @Test
  void onlyAbandonedDraftsAreCleared() throws IOException {
    for (String old : List.of(".attractor-1f.tmp", "notes.tmp")) {
      Files.setLastModifiedTime(Files.createFile(directory.resolve(old)), FileTime.fromMillis(1));
    }
    Files.createFile(directory.resolve(".attractor-2e.tmp"));
    AtomicFile.write(directory.resolve("result"), out -> out.write('x'));
    assertThat(directory.toFile().list())
        .containsExactlyInAnyOrder("result", "notes.tmp", ".attractor-2e.tmp");
  }
}
