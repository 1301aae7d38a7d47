package dev.eigsh.spec.io.binary

import static dev.eigsh.spec.io.binary.Bytes.compressed
import static dev.eigsh.spec.io.binary.Bytes.doubles
import static dev.eigsh.spec.io.binary.Bytes.latin
import static dev.eigsh.spec.io.binary.Bytes.mat
import static dev.eigsh.spec.io.binary.Bytes.npy
import static dev.eigsh.spec.io.binary.Bytes.npz
import static dev.eigsh.spec.io.binary.Bytes.octave
import static dev.eigsh.spec.io.binary.Bytes.part
import static dev.eigsh.spec.io.binary.Bytes.sparseNpz
import static dev.eigsh.spec.io.binary.Bytes.variable
import static dev.eigsh.spec.io.binary.Bytes.vector

import dev.eigsh.spec.io.PrintoutSpec
import dev.eigsh.spec.io.XlsxSpec
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipEntry
import spock.lang.Specification
import spock.lang.TempDir

/** Whatever is done to a valid file, loading it in a small heap ends soon, in a matrix or a MatrixFileException. */
class MutationSpec extends Specification {

    /** Mutations of each file; a longer run is {@code -Deigsh.mutations=5000}. */
    static final int ROUNDS = System.getProperty('eigsh.mutations', '80').toInteger()

    static final String MUTATOR = """
        import dev.eigsh.io.*;
        import java.nio.charset.StandardCharsets;
        import java.nio.file.*;
        import java.util.*;

        class Mutator {
            static final String[] WORDS = "2147483647~46341~99999999999~-1~0~1e999~,~;~\\n~ ~[~]~(~\\"~x~/~.~%~#".split("~");

            public static void main(String[] files) throws Exception {
                Random random = new Random(2);
                Path file = Path.of(files[0] + ".mutated");
                int refused = 0;
                for (String name : files) {
                    String format = name.substring(name.lastIndexOf('.') + 1);
                    var given = format.matches("edges|triplets") ? LoadOptions.defaults().format(format) : LoadOptions.defaults();
                    var variants = List.of(given, given, given.missing(0), given.mirror(true), given.columns(0));
                    String valid = Files.readString(Path.of(name), StandardCharsets.ISO_8859_1);
                    dev.eigsh.Engine.quietly(() -> MatrixFiles.load(Path.of(name), given));
                    for (int round = 0; round < $ROUNDS; round++) {
                        String text = mutated(new StringBuilder(valid), random);
                        Files.writeString(file, text, StandardCharsets.ISO_8859_1);
                        var options = variants.get(round % variants.size());
                        try {
                            dev.eigsh.Engine.quietly(() ->
                                random.nextBoolean() ? MatrixFiles.load(file, options) : MatrixFiles.loadSparse(file, options));
                        } catch (MatrixFileException e) {
                            refused++;
                        } catch (RuntimeException | Error e) {
                            var place = Arrays.stream(e.getStackTrace()).filter(at -> at.toString().contains("eigsh.io"));
                            System.out.printf("%s at %s from %.200s%n", e, place.findFirst(), text.replaceAll("[^ -~]", "|"));
                        }
                    }
                }
                System.out.println(refused > files.length * $ROUNDS / 4 ? "done" : "too few were refused");
            }

            static String mutated(StringBuilder text, Random random) {
                for (int changes = 1 + random.nextInt(3); changes > 0 && text.length() > 0; changes--) {
                    int at = random.nextInt(text.length());
                    int end = Math.min(text.length(), at + random.nextInt(12));
                    int[] bytes = {0, 1, 127, 255, '0' + random.nextInt(10), random.nextInt(256)};
                    switch (random.nextInt(8)) {
                        case 0 -> text.setLength(at);
                        case 1 -> text.delete(at, end);
                        case 2 -> text.insert(at, text.substring(at, end));
                        case 3, 4 -> text.replace(at, at + random.nextInt(2), WORDS[random.nextInt(WORDS.length)]);
                        default -> text.setCharAt(at, (char) bytes[random.nextInt(bytes.length)]);
                    }
                }
                return text.toString();
            }
        }"""

    static final Map<String, byte[]> VALID = [
        'npy'           : npy('<c8', '(2, 2)', 1..8),
        'npz'           : npz([a: vector('<i2', 1..4)], ZipEntry.STORED),
        'sparse.npz'    : sparseNpz([data: vector('<f8', [1]), row: vector('<i4', [1]), col: vector('<i4', [2])], 'coo'),
        'mat'           : mat([variable('M', 0x806, [1, 2], [part('<f8', [1, 2]), part('<u1', [3, 4])])]),
        'sparse.mat'    : mat([variable('M', 5, [2, 2], [part('<i4', [1, 0]), part('<i4', 0..2), part('<f8', [5, 6])])]),
        'compressed.mat': mat([compressed(doubles('M', [2, 2], 1..4))]),
        'struct.mat'    : ContainerSpec.STRUCT,
        'v4.mat'        : ContainerSpec.VERSION_4,
        'octave'        : octave('# name: M|# type: sparse complex matrix|# nnz: 1|# rows: 2|# columns: 2|1 2 (3,4)'),
        'hb'            : latin(ContainerSpec.BOEING),
        'zip'           : ContainerSpec.archive('zip', ['a.csv': ContainerSpec.CSV]),
        'tar'           : ContainerSpec.archive('tar', ['a.csv': ContainerSpec.CSV]),
        'bz2'           : ContainerSpec.packed('bzip2', ContainerSpec.CSV),
        'xz'            : ContainerSpec.packed('xz', ContainerSpec.CSV),
        'xlsx'          : XlsxSpec.workbook(A: [[1, 2], [3, 4]]),
        'mtx'           : latin('%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 1.5\n2 1 3\n'),
        'array.mtx'     : latin('%%MatrixMarket matrix array complex general\n2 0\n'),
        'csv'           : latin('Title\n"","a","b",Total\n"x",1.5,2,3.5\n"y",1/2,4%,0.54\nTotal,2,2.04,4.04\n\nNote: none\n'),
        'marks.csv'     : latin('sep=;\n1,5;2\n1.234,5;4\n'),
        'long.csv'      : latin('x,1.5,2\n' * 40),
        'spaced.txt'    : latin('          a b   c\nNew York    2   3\nOslo        5   6\n'),
        'edges'         : latin('from,to,weight\n1,2,0.5\n2,30,1\n'),
        'triplets'      : latin('2 2 2\n1 2 0.5\n2 1 1\n'),
    ] + PrintoutSpec.REAL.collectEntries { form, text -> [form, text.getBytes('UTF-8')] }

    @TempDir
    Path folder

    def 'mutated files in a heap of 64 MB'() {
        given:
        List command = [Path.of(System.getProperty('java.home'), 'bin', 'java'), '-Xmx64m', '-cp',
            System.getProperty('java.class.path'),
                        Files.writeString(folder.resolve('Mutator.java'), MUTATOR)]
        command += VALID.collect { name, bytes -> Files.write(folder.resolve("a.$name"), bytes) }

        expect:
        new ProcessBuilder(command*.toString()).redirectErrorStream(true).start().inputStream.readLines().findAll {
            !it.startsWith('SLF4J') } == ['done']
    }
}
