package org.stringattractors.internal.format.compressed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.PackedText;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;

/**
 * The A-DAG in its stored form, which is also the form that answers queries: a few {@link
 * PackedTable}s in checksummed {@link ChecksummedPages}. A symbol costs one table entry for each
 * level.
 */
public final class PackedFile implements PackedText {
  /** By their number in the file. */
  private static final List<TextForm> FORMS =
      List.of(TextForm.BYTES, TextForm.TEXT, TextForm.FASTA, TextForm.INTS);

  // The entries of the first table.
  private static final int FORM = 0;
  private static final int TAU = 1;
  private static final int TOP_BLOCK_LENGTH = 2;
  private static final int LEVELS = 3;

  private final ChecksummedPages pages;
  private final TextForm form;
  private final int tau;
  private final int length;
  private final PackedTable recordEnds;
  private final PackedTable alphabet;
  private final PackedTable[] pointers;
  private final int[] blockLengths;
  private final PackedTable symbols;

  private PackedFile(ChecksummedPages pages) {
    this.pages = pages;
    PackedTable header = new PackedTable(pages, ChecksummedPages.PREAMBLE);
    recordEnds = new PackedTable(pages, header.end());
    alphabet = new PackedTable(pages, recordEnds.end());
    length = recordEnds.get(recordEnds.size() - 1);
    tau = header.get(TAU);
    require(header.get(FORM) < FORMS.size() && tau >= 2);
    require(header.get(LEVELS) < Integer.SIZE && length <= Text.MAX_LENGTH);
    form = FORMS.get(header.get(FORM));
    pointers = new PackedTable[header.get(LEVELS)];
    blockLengths = new int[pointers.length];
    int start = alphabet.end();
    for (int level = 0; level < pointers.length; level++) {
      blockLengths[level] =
          level == 0 ? header.get(TOP_BLOCK_LENGTH) : blockLengths[level - 1] / tau;
      require(blockLengths[level] > 0);
      pointers[level] = new PackedTable(pages, start);
      start = pointers[level].end();
    }
    symbols = new PackedTable(pages, start);
    require(symbols.end() == pages.wordCount());
    require(
        pointers.length == 0
            ? symbols.size() == length
            : pointers[0].size() == (length - 1) / blockLengths[0] + 1);
  }

  private void require(boolean isConsistent) {
    if (!isConsistent) {
      throw pages.damaged("its header contradicts itself");
    }
  }

  /** Lays the tables out in memory. */
  public static PackedText of(DagTables dag, TextForm form) {
    for (int symbol : dag.alphabet()) {
      RestoredText.requireWritable(symbol, form);
    }
    LongArrayList words = LongArrayList.wrap(new long[ChecksummedPages.PREAMBLE]);
    PackedTable.append(
        words,
        new int[] {FORMS.indexOf(form), dag.tau(), dag.topBlockLength(), dag.pointers().size()});
    PackedTable.append(words, dag.recordEnds());
    PackedTable.append(words, dag.alphabet());
    dag.pointers().forEach(level -> PackedTable.append(words, level));
    PackedTable.append(words, dag.symbols());
    return new PackedFile(ChecksummedPages.of(words.toLongArray()));
  }

  /** Returns whether bytes start as a packed file does. */
  public static boolean isPacked(InputBytes source) {
    return ChecksummedPages.isSigned(source.bytes());
  }

  /** Returns whether a path is a packed file that can be read at any offset, unlike a pipe. */
  public static boolean canOpen(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ChecksummedPages.isSigned(in.readNBytes(Long.BYTES));
    } catch (IOException e) {
      throw InputFiles.unreadable(file.toString(), e);
    }
  }

  /** Opens a file that is already in memory. */
  public static PackedText read(InputBytes source) {
    ChecksummedPages.Storage bytes =
        (offset, into) -> System.arraycopy(source.bytes(), (int) offset, into, 0, into.length);
    return open(source.name(), bytes, source.bytes().length);
  }

  /** Opens a file, and reads no more than its header and the first word of each table. */
  public static PackedText open(Path file) {
    try {
      long size = Files.size(file);
      return open(file.toString(), new OpenFile(new RandomAccessFile(file.toFile(), "r")), size);
    } catch (IOException e) {
      throw InputFiles.unreadable(file.toString(), e);
    }
  }

  private static PackedText open(String name, ChecksummedPages.Storage storage, long size) {
    try {
      try {
        return new PackedFile(ChecksummedPages.open(name, storage, size));
      } catch (IOException | InputException e) {
        storage.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(name, e);
    }
  }

  /** Not a channel, which would close for all readers when one of them is interrupted. */
  private record OpenFile(RandomAccessFile file) implements ChecksummedPages.Storage {
    @Override
    public void read(long offset, byte[] into) throws IOException {
      file.seek(offset);
      file.readFully(into);
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }

  @Override
  public int symbolAt(int position) {
    return alphabet.get(symbols.get(addressOf(Objects.checkIndex(position, length))));
  }

  @Override
  public Text extract(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    int[] range = new int[to - from];
    for (int done = 0; done < range.length; done += DagTables.CHUNK) {
      int address = addressOf(from + done);
      for (int i = 0; i < Math.min(DagTables.CHUNK, range.length - done); i++) {
        range[done + i] = alphabet.get(symbols.get(address + i));
      }
    }
    return RecordTable.cut(range, from, recordEnds.size(), recordEnds::get);
  }

  private int addressOf(int position) {
    int address = position;
    for (int level = 0; level < pointers.length; level++) {
      address = pointers[level].get(address / blockLengths[level]) + address % blockLengths[level];
    }
    return address;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public TextForm form() {
    return form;
  }

  @Override
  public int tau() {
    return tau;
  }

  @Override
  public int levels() {
    return pointers.length;
  }

  @Override
  public long sizeInBytes() {
    return pages.sizeInBytes();
  }

  @Override
  public void check() {
    pages.checkAll();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    pages.writeTo(out);
  }

  @Override
  public void close() {
    pages.close();
  }
}
