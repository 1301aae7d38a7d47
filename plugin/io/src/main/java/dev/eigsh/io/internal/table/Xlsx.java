package dev.eigsh.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.eigsh.io.MatrixFileException;
import dev.eigsh.io.internal.Loaded;
import dev.eigsh.io.internal.MatrixFormat;
import dev.eigsh.io.internal.Source;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Excel workbooks. */
public final class Xlsx implements MatrixFormat {
    private static final int MAX_BYTES = (int) Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 30);

    @Override
    public String name() {
        return "Excel workbook";
    }

    @Override
    public String key() {
        return "xlsx";
    }

    @Override
    public List<String> extensions() {
        return List.of(".xlsx", ".xlsm");
    }

    @Override
    public boolean recognizes(Source source) {
        String head = new String(source.head(), ISO_8859_1);
        return head.startsWith("PK\3\4")
                && Stream.of("[Content_Types].xml", "_rels/", "docProps/", "xl/")
                        .anyMatch(part -> head.startsWith(part, 30));
    }

    @Override
    public Loaded read(Source source) throws IOException {

        byte[] archive = source.bytes().readNBytes(MAX_BYTES);
        if (archive.length == MAX_BYTES) {
            throw tooLarge(source);
        }
        try (Workbook workbook = new Workbook(source.name(), archive)) {
            return new Loaded.Dense(new SheetReader(source, workbook).read(choose(source, workbook)));
        } catch (MatrixFileException | InterruptedIOException e) {
            throw e;
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            var failure = new MatrixFileException(
                    source.name(), "the workbook is damaged or not xlsx; save it again as xlsx or CSV");
            failure.initCause(e);
            throw failure;
        }
    }

    @Override
    public boolean choosesColumns() {
        return true;
    }

    private static Workbook.Sheet choose(Source source, Workbook workbook) throws IOException, XMLStreamException {
        List<Workbook.Sheet> sheets = workbook.sheets;
        Optional<String> wanted = source.options().sheet();
        if (wanted.isPresent()) {
            String name = wanted.get();
            return sheets.stream()
                    .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> name.equals(Integer.toString(sheets.indexOf(sheet))))
                            .findFirst())
                    .orElseThrow(() -> new MatrixFileException(
                            source.name(),
                            "there is no sheet " + Cells.shown(name) + "; choose one of " + names(sheets)
                                    + " with sheet:"));
        }
        List<Workbook.Sheet> filled = new ArrayList<>();
        for (Workbook.Sheet sheet : sheets) {
            if (sheet.visible() && workbook.hasCells(sheet)) {
                filled.add(sheet);
            }
        }
        if (filled.size() > 1) {
            throw new MatrixFileException(
                    source.name(), "several sheets hold cells; choose one of " + names(filled) + " with sheet:");
        }
        return filled.isEmpty() ? sheets.get(0) : filled.get(0);
    }

    private static String names(List<Workbook.Sheet> sheets) {
        return sheets.stream().map(sheet -> Cells.shown(sheet.name())).collect(Collectors.joining(", "));
    }

    private static MatrixFileException tooLarge(Source source) {
        return new MatrixFileException(
                source.name(), "the workbook is too large for the heap; give Java more with -Xmx");
    }
}
