package dev.eigsh.spec.io.binary

import static dev.eigsh.spec.io.binary.Bytes.compressed
import static dev.eigsh.spec.io.binary.Bytes.doubles
import static dev.eigsh.spec.io.binary.Bytes.join
import static dev.eigsh.spec.io.binary.Bytes.mat
import static dev.eigsh.spec.io.binary.Bytes.npy
import static dev.eigsh.spec.io.binary.Bytes.npz
import static dev.eigsh.spec.io.binary.Bytes.octave
import static dev.eigsh.spec.io.binary.Bytes.pack
import static dev.eigsh.spec.io.binary.Bytes.sparseNpz
import static dev.eigsh.spec.io.binary.Bytes.variable
import static dev.eigsh.spec.io.binary.Bytes.vector

import dev.eigsh.Matrix
import dev.eigsh.io.MatrixFileException
import dev.eigsh.io.MatrixFiles
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.GZIPOutputStream
import spock.lang.Requires

/** What holds for any matrix, and for any size that a file claims. */
class ArrayFilePropertiesSpec extends Loading {

    static final String LOADER = '''
        class Loader {
            public static void main(String[] files) {
                for (String file : files) {
                    try {
                        System.out.println(dev.eigsh.io.MatrixFiles.load(java.nio.file.Path.of(file)).rows() + " rows");
                    } catch (dev.eigsh.io.MatrixFileException e) {
                        System.out.println(e.getMessage());
                    }
                }
            }
        }'''

    def 'any bits survive a round trip through #name'() {
        given:
        def random = new Random(1)
        Path file = folder.resolve(name)

        expect:
        ([[0, 0], [0, 3], [2, 0], [1, 1], [97, 101]] + (1..20).collect { [random.nextInt(9), random.nextInt(9)] }).each {
            int rows, int cols ->
            Matrix real = Matrix.ofColumnMajor(rows, cols, anyDoubles(random, rows * cols))
            [real, Matrix.of(real, Matrix.ofColumnMajor(rows, cols, anyDoubles(random, rows * cols)))].each { Matrix saved ->
                MatrixFiles.save(saved, file)
                assert bits(MatrixFiles.load(file)) == bits(saved)
            }
        }

        where:
        name << ['a.npy', 'a.mat', 'a.npy.gz', 'a.mat.gz']
    }

    def 'a MAT variable is called A, or by a name that MATLAB accepts'() {
        given:
        Path file = folder.resolve('a.mat')

        when:
        MatrixFiles.save(Matrix.identity(2), file, null, name)
        MatrixFiles.save(Matrix.identity(3), file, null, '2 fast')

        then:
        MatrixFileException e = thrown()
        e.message.contains('no name for a MATLAB variable')
        load(Files.readAllBytes(file), name ?: 'A') == Matrix.identity(2)

        where:
        name << [null, 'stiffness_1']
    }

    @Requires({ sys['eigsh.full'] == 'true' })
    def 'huge claims and long inflations are refused in a heap of 256 MB'() {
        given:
        byte[] zeros = new byte[1 << 24]
        byte[] scalar = doubles('M', [1, 1], [1])
        Map<byte[], String> expected = [
                (npy('<f8', '(40000, 40000)', [1]))                                        : 'cut short',
                (npy('<f8', '(999999999999, 999999999999)', [1]))                          : 'cut short',
                (gzip(npy('<f8', '(40000, 40000)', [1])))                                  : 'heap',
                (gzip(npy('<f8', '(4000, 4000)', [1])))                                    : 'cut short',
                (join([gzip(vector('<f8', [1]))] + [gzip(zeros)] * 64))                    : 'more data follows',
                (join([gzip(npz(a: vector('<f8', [1])))] + [gzip(zeros)] * 65))            : 'inflates to over',
                (npz(a: join([vector('<f8', [1]), zeros])))                                : 'more data follows',
                (sparseNpz([data: vector('<f8', [])], 'coo', [40000, 40000]))              : 'heap',
                (mat([doubles('M', [40000, 40000], [1])]))                                 : 'heap',
                (mat([variable('M', 6, [1, 1], [pack('<u4', [9, 2_000_000_000])])]))       : 'does not match its size',
                (mat([variable('M', 6, [4500, 4500], [pack('<u4', [9, 162_000_000])])]))   : 'twice its memory',
                (mat([compressed(pack('<u4', [14, 2_000_000_000, 6, 1_999_999_992]))]))    : 'damaged',
                (mat([compressed(join([scalar, zeros]))]))                                 : 'inflates to more',
                (octave('# name: M|# type: matrix|# rows: 40000|# columns: 40000| 1'))     : 'heap',
                (octave('# name: M|# type: range|# base, limit, increment|1 Inf 1'))       : 'too large',
        ]

        when:
        List<String> messages = loadInSmallHeap(expected.keySet().toList())

        then:
        messages.size() == expected.size()
        [messages, expected.values().toList()].transpose().findAll { message, part -> !message.contains(part) } == []
    }

    private List<String> loadInSmallHeap(List<byte[]> contents) {
        List<Path> files = contents.withIndex().collect { bytes, i -> Files.write(folder.resolve("$i"), bytes) }
        String classPath = System.getProperty('java.class.path')
        List command = [Path.of(System.getProperty('java.home'), 'bin', 'java'), '-Xmx256m', '-cp', classPath,
                        Files.writeString(folder.resolve('Loader.java'), LOADER)] + files
        new ProcessBuilder(command*.toString()).redirectError(ProcessBuilder.Redirect.INHERIT).start().inputStream.readLines()
    }

    private static byte[] gzip(byte[] bytes) {
        def out = new ByteArrayOutputStream()
        new GZIPOutputStream(out).withCloseable { it.write(bytes) }
        out.toByteArray()
    }

    private static double[] anyDoubles(Random random, int count) {
        List<Double> special = [Math.copySign(0d, -1d), Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE]
        (0..<count).collect { random.nextInt(4) ? Double.longBitsToDouble(random.nextLong()) : special[random.nextInt(4)] }
    }

    private static List bits(Matrix matrix) {
        [matrix.rows(), matrix.cols(), matrix.complex] + [matrix.real(), matrix.imag()].collect { Matrix plane ->
            plane.toColumnMajor().collect { Double.doubleToRawLongBits(it) }
        }
    }
}
