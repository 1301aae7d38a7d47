package dev.eigsh.io.internal.table;

import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Failures;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BOMInputStream;

/**
 * The parts of an xlsx file (ECMA-376). They are parsed by the JDK's own XML reader, because the libraries for workbooks
 * bring another one, which would replace it for the whole host.
 */
final class Workbook implements Closeable {

    record Sheet(String name, String part, boolean visible) {}

    /** What to do at each start of an element. It returns false to stop. */
    interface Visitor {
        boolean at(String element, XMLStreamReader xml) throws XMLStreamException, IOException;
    }

    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long ALWAYS_ALLOWED = 8 << 20;
    private static final int MAX_RATIO = 100;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_FIELD = Pattern.compile("(?i)[ydh]|mm");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    final List<Sheet> sheets = new ArrayList<>();
    final List<String> strings = new ArrayList<>();

    /** The styles that show a number as a date. */
    final BitSet dateStyles = new BitSet();

    /** The day that the number 0 stands for. */
    LocalDate epoch = LocalDate.of(1899, 12, 30);

    /** Whether a spreadsheet has computed the formulas. A program that only writes them asks for that on opening. */
    boolean computed;

    private final ZipFile zip;

    Workbook(String file, byte[] archive) throws IOException, XMLStreamException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get();
        checkInflation(file, ALWAYS_ALLOWED + (long) MAX_RATIO * archive.length);
        String main = part("workbook");
        Map<String, String> targets = new HashMap<>();
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        visit(folder + "_rels/" + main.substring(folder.length()) + ".rels", (element, xml) -> {
            String target = attribute(xml, "Target");
            targets.put(attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : folder + target);
            return true;
        });
        visit(main, (element, xml) -> {
            switch (element) {
                case "sheet" ->
                    sheets.add(new Sheet(
                            attribute(xml, "name"),
                            targets.getOrDefault(attribute(xml, "id"), ""),
                            !attribute(xml, "state").contains("idden")));
                case "workbookPr" -> epoch = isTrue(attribute(xml, "date1904")) ? LocalDate.of(1904, 1, 1) : epoch;
                case "calcPr" -> computed = !isTrue(attribute(xml, "fullCalcOnLoad"));
                default -> {}
            }
            return true;
        });
        if (!part("sharedStrings").isEmpty()) {
            visit(part("sharedStrings"), (element, xml) -> !element.equals("si") || strings.add(text(xml)));
        }
        if (!part("styles").isEmpty()) {
            readStyles();
        }
    }

    /** Inflates every part once, since a zip reader trusts the declared sizes and ignores the checksums. */
    private void checkInflation(String file, long allowed) throws IOException {
        long budget = allowed;
        byte[] scratch = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            // Sheets stream, but strings and styles are held whole.
            long room = entry.getName().contains("worksheets/") ? HEAP : HEAP / 8;
            try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int count = in.read(scratch); count >= 0; count = in.read(scratch)) {
                    budget -= count;
                    room -= count;
                    if (budget < 0 || room < 0) {
                        throw new MatrixFileException(
                                file, "the workbook inflates to more than can be read; save the sheet as CSV");
                    }
                    Failures.checkInterrupt();
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum of " + entry.getName());
                }
            }
        }
    }

    /** The name of the part whose file name starts so; empty if there is none. */
    private String part(String start) {
        return Collections.list(zip.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .filter(name -> name.matches("(?i)([^/]*/)?" + start + "\\d*\\.xml"))
                .findFirst()
                .orElse("");
    }

    private void readStyles() throws IOException, XMLStreamException {
        Map<String, String> formats = new HashMap<>();
        int[] style = {-1};
        visit(part("styles"), (element, xml) -> {
            String id = attribute(xml, "numFmtId");
            if (element.equals("numFmt")) {
                formats.putIfAbsent(id, attribute(xml, "formatCode"));
            } else if (element.equals("cellXfs")) {
                style[0] = 0;
            } else if (element.equals("xf") && style[0] >= 0) {
                dateStyles.set(
                        style[0]++,
                        id.matches("1[4-9]|2[0-2]")
                                || DATE_FIELD
                                        .matcher(LITERALS.matcher(formats.getOrDefault(id, ""))
                                                .replaceAll(""))
                                        .find());
            }
            return !element.equals("cellStyles");
        });
    }

    boolean hasCells(Sheet sheet) throws IOException, XMLStreamException {
        return !visit(
                sheet.part(),
                (element, xml) -> !(element.equals("is")
                        ? !text(xml).isEmpty()
                        : element.equals("v") && sheet.part().contains("worksheets/")));
    }

    /** Returns whether the visitor went on to the end. */
    boolean visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new ZipException("a part is missing");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Decoded here, because the parser would print to standard error what it finds wrong with bytes.
        try (Reader in = new InputStreamReader(
                BOMInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .get(),
                StandardCharsets.UTF_8)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && !visitor.at(xml.getLocalName(), xml)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** In any namespace; empty if the element lacks it. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static boolean isTrue(String flag) {
        return flag.equals("1") || flag.equals("true");
    }

    /** The runs of a string, without its phonetic guide. It reads to the end of the element. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            } else if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                depth += event == XMLStreamConstants.START_ELEMENT ? 1 : -1;
                phonetic ^= xml.getLocalName().equals("rPh");
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                .strip();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
