package org.stringattractors.internal.index;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;

/** The SHA-256 of an input, taken over big-endian 32-bit words. */
public final class TextHash {
  private final MessageDigest digest;
  private final byte[] bytes = new byte[1 << 13];
  private int filled;

  private TextHash() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** Hashes, for each record, its length and its symbols. */
  public static String of(Text text) {
    TextHash hash = new TextHash();
    for (int record = 0; record < text.recordCount(); record++) {
      int end = text.recordEnd(record);
      hash.add(end - text.recordStart(record));
      for (int i = text.recordStart(record); i < end; i++) {
        hash.add(text.symbolAt(i));
      }
    }
    return hash.finish();
  }

  /**
   * Hashes the number of edges, and for each edge its parent, counted from 1, and its label. Labels
   * are numbered from 0 as they first appear, so that their names do not matter.
   */
  public static String of(Tree tree) {
    TextHash hash = new TextHash();
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    hash.add(tree.edgeCount());
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      int label = tree.labels().symbolAt(edge);
      numbers.putIfAbsent(label, numbers.size());
      hash.add(tree.parentOf(edge) + 1);
      hash.add(numbers.get(label));
    }
    return hash.finish();
  }

  private void add(int word) {
    bytes[filled] = (byte) (word >>> 24);
    bytes[filled + 1] = (byte) (word >>> 16);
    bytes[filled + 2] = (byte) (word >>> 8);
    bytes[filled + 3] = (byte) word;
    filled += 4;
    if (filled == bytes.length) {
      digest.update(bytes);
      filled = 0;
    }
  }

  private String finish() {
    digest.update(bytes, 0, filled);
    return HexFormat.of().formatHex(digest.digest());
  }
}
