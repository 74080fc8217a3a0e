package io.openliberty.guides.checker.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file. */
public record Xml(Path file, Element element) {
  /** Empty if the file is missing or broken, which Maven and Liberty report themselves. */
  public static Optional<Xml> read(Path file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // An old web.xml names a DTD on the web, which must not be fetched.
      builder.setEntityResolver((name, address) -> new InputSource(new StringReader("")));
      builder.setErrorHandler(new DefaultHandler());
      InputStream content = new ByteArrayInputStream(Disk.bytes(file));
      return Optional.of(new Xml(file, builder.parse(content).getDocumentElement()));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      return Optional.empty();
    }
  }

  /** The elements of this name at any depth. {@code *} stands for every name. */
  public List<Xml> all(String name) {
    NodeList nodes = element.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> new Xml(file, (Element) nodes.item(index)))
        .toList();
  }

  public List<String> texts(String name) {
    return all(name).stream().map(Xml::text).toList();
  }

  public String text() {
    return element.getTextContent().strip();
  }

  public String name() {
    return element.getTagName();
  }

  /** Empty if it is not set. */
  public String attribute(String name) {
    return element.getAttribute(name);
  }
}
