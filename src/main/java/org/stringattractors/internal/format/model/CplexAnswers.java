package org.stringattractors.internal.format.model;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the XML solution files of CPLEX. Of several solutions, the smallest counts. */
final class CplexAnswers extends DefaultHandler {
  /** Status 102, optimal within a tolerance that the file does not give, is no proof. */
  private static final String INTEGER_OPTIMAL = "101";

  private final InputBytes source;
  private final int columnCount;
  private final List<SolverAnswer> answers = new ArrayList<>();
  private AnswerCollector assignment;
  private boolean hasVariables;
  private String status = "";
  private @Nullable Locator locator;

  private CplexAnswers(InputBytes source, int columnCount) {
    this.source = source;
    this.columnCount = columnCount;
    assignment = new AnswerCollector(source.name(), columnCount);
  }

  static SolverAnswer read(InputBytes source, int columnCount) {
    CplexAnswers reader = new CplexAnswers(source, columnCount);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // With no document type there are no entities, so nothing else is ever opened.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      String text = TextDecoding.data(source).stripLeading();
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), reader);
    } catch (SAXException | IOException e) {
      String why = String.valueOf(e.getMessage());
      throw source.errorAt(
          e instanceof SAXParseException at ? at.getLineNumber() : 1,
          why.contains("disallow-doctype")
              ? "a solution file must have no DOCTYPE"
              : "bad XML: " + why);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the parser of the JDK has these features", e);
    }
    return reader.answers.stream()
        .min(
            Comparator.comparingInt((SolverAnswer answer) -> answer.columns().length)
                .thenComparing(answer -> !answer.claimsOptimal()))
        .orElseThrow(() -> source.error("is XML with no CPLEXSolution"));
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    InputLine line = new InputLine(source, locator == null ? 1 : locator.getLineNumber(), name);
    UnaryOperator<String> value = key -> Objects.requireNonNullElse(attributes.getValue(key), "");
    if (name.equals("header")) {
      status = value.apply("solutionStatusString");
      assignment.claimsOptimal = value.apply("solutionStatusValue").equals(INTEGER_OPTIMAL);
      String objective = value.apply("objectiveValue");
      assignment.objective = objective.isEmpty() ? Double.NaN : line.decimal(objective);
    } else if (name.equals("variable")) {
      assignment.set(line, value.apply("name"), value.apply("value"));
    }
    hasVariables |= name.equals("variables");
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (name.equals("CPLEXSolution")) {
      if (!hasVariables) {
        throw assignment.noSolution(status);
      }
      answers.add(assignment.toAnswer());
      assignment = new AnswerCollector(source.name(), columnCount);
      hasVariables = false;
    }
  }
}
