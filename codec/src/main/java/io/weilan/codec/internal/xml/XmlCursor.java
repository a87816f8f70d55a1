package io.weilan.codec.internal.xml;

import io.weilan.codec.internal.text.TextInput;
import io.weilan.codec.internal.text.Texts;
import io.weilan.codec.internal.text.TokenLimitReader;
import io.weilan.core.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML document element by element, with entities off and within limits of depth and length. */
public final class XmlCursor {
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
    private static final int MAX_DEPTH = 64;
    private static final int MAX_TEXT_CHARS = 1 << 16;
    private static final int MAX_NAMES = 10_000;

    private final TokenLimitReader source;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int depth;

    /** Reads a document from before its root element. */
    public interface Handler {
        void read(XmlCursor xml) throws XMLStreamException;
    }

    private XmlCursor(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Exporters often use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        source = new TokenLimitReader(text, "a tag, comment or CDATA section");
        xml = factory.createXMLStreamReader(source);
    }

    /** Runs the handler over the document, and turns a fault in the XML into a refusal that names the line. */
    public static void read(byte[] document, Handler handler) {
        try {
            handler.read(new XmlCursor(open(document)));
        } catch (XMLStreamException | IOException e) {
            String cause = String.valueOf(e.getMessage())
                    .replaceFirst("ParseError at \\[row,col]:\\[(\\d+),-?\\d+]\\s*Message:", "line $1:");
            throw new BadInputException("not valid XML: " + Texts.printable(cause), e);
        }
    }

    /** Moves to the next child of the open element; false, and past its end, when there is none. */
    public boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** Of the element just entered, without a prefix and in lower case. */
    public String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    public String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    public int line() {
        return xml.getLocation().getLineNumber();
    }

    /** Consumes the element just entered. */
    public void skip() throws XMLStreamException {
        stream(unused -> {});
    }

    /** Consumes the element just entered, and gives its trimmed text. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        stream(piece -> {
            if (text.append(piece).length() > MAX_TEXT_CHARS) {
                throw new BadInputException("a text is longer than the limit of " + MAX_TEXT_CHARS + " characters");
            }
        });
        return text.toString().strip();
    }

    /** Consumes the element just entered, and hands over its text in pieces. */
    public void stream(Consumer<String> pieces) throws XMLStreamException {
        int outside = depth - 1;
        while (depth > outside) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                pieces.accept(xml.getText());
            }
        }
    }

    /** Editors do not update the declared encoding, so it counts only where the bytes leave a doubt. */
    private static Reader open(byte[] document) throws IOException {
        Charset charset = TextInput.charsetOf(document);
        Matcher declared = DECLARED_ENCODING.matcher(TextInput.head(document, StandardCharsets.ISO_8859_1, 200));
        if (!charset.name().startsWith("UTF")
                && declared.lookingAt()
                && !declared.group(1).toUpperCase(Locale.ROOT).matches("UTF.*|GB.*")
                && Charset.isSupported(declared.group(1))) {
            charset = Charset.forName(declared.group(1));
        }
        BufferedReader text = TextInput.open(document, charset);
        int c;
        do {
            text.mark(1);
            c = text.read();
        } while (c >= 0 && Texts.narrow((char) c) <= ' ');
        text.reset();
        return text;
    }

    private int next() throws XMLStreamException {
        source.restart();
        int event = parseNext();
        if (event == XMLStreamConstants.START_ELEMENT) {
            if (++depth > MAX_DEPTH) {
                throw new BadInputException("the XML is nested deeper than the limit of " + MAX_DEPTH);
            }
            count(xml.getLocalName());
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                count(xml.getAttributeName(i).getPrefix() + xml.getAttributeLocalName(i));
            }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            count(xml.getPITarget());
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw new BadInputException("the entity " + Texts.quote(xml.getLocalName()) + " is not expanded");
        }
        return event;
    }

    private int parseNext() throws XMLStreamException {
        try {
            return xml.next();
        } catch (MissingResourceException noMessage) {
            // The JDK lacks the text for some of its own errors, such as a bad character in a DOCTYPE.
            throw new XMLStreamException(noMessage.getKey(), xml.getLocation(), noMessage);
        }
    }

    /** The parser keeps every different name in memory, so their number needs a limit. */
    private void count(String name) {
        if (names.add(name) && names.size() > MAX_NAMES) {
            throw new BadInputException("the XML has more different names than the limit of " + MAX_NAMES);
        }
    }
}
