package org.stringattractors.internal.format.gadget;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolWriter;
import org.stringattractors.problem.Gadget;

/** Writes a gadget as it is solved, or as people read it. Both are streamed. */
public record GadgetWriter(Gadget gadget) {

  /** Returns the kind of input that a gadget's file is, which is also its usual extension. */
  public static InputKind inputKind(Gadget.Kind kind) {
    return kind == Gadget.Kind.TREE ? InputKind.TREE : InputKind.INTS;
  }

  /** Writes a string as integers, or a tree as a line "parent child label" for each edge. */
  public void writeInstance(OutputStream out) throws IOException {
    if (gadget.kind() == Gadget.Kind.TREE) {
      writeEdges(out, Integer::toString);
    } else {
      SymbolWriter.write(out, gadget.symbols(), InputKind.INTS);
    }
  }

  /** Writes the symbols by name. A string gets a line for its start and a line for each set. */
  public void writeReadable(OutputStream out) throws IOException {
    if (gadget.kind() == Gadget.Kind.TREE) {
      writeEdges(out, gadget::symbolName);
      return;
    }
    BitSet starts = new BitSet();
    IntStream.range(0, gadget.sets().setCount()).map(gadget::start).forEach(starts::set);
    int position = 0;
    for (PrimitiveIterator.OfInt symbols = gadget.symbols().iterator(); symbols.hasNext(); ) {
      position++;
      String name = Quoting.escape(gadget.symbolName(symbols.nextInt()));
      boolean endsLine = starts.get(position) || position == gadget.length();
      out.write((name + (endsLine ? "\n" : " ")).getBytes(StandardCharsets.UTF_8));
    }
  }

  private void writeEdges(OutputStream out, IntFunction<String> nameOf) throws IOException {
    PrimitiveIterator.OfInt labels = gadget.symbols().iterator();
    for (int edge = 0; labels.hasNext(); edge++) {
      String line = gadget.parentOf(edge) + " " + (edge + 1) + " " + nameOf.apply(labels.nextInt());
      out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }
}
