package dev.eigsh.spec.io

import dev.eigsh.Matrix
import dev.eigsh.internal.file.AtomicFile
import dev.eigsh.io.MatrixFileException
import dev.eigsh.io.MatrixFiles
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.PosixFilePermissions
import spock.lang.IgnoreIf
import spock.lang.Specification
import spock.lang.TempDir

class SaveSpec extends Specification {

    static final List<Double> EDGES = [-0.0d, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY]

    @TempDir
    Path folder

    def 'a #rows x #cols matrix, #density full, complex: #complex, reads back bit for bit from the #layout layout'() {
        given:
        Random random = new Random(31 * rows + cols)
        double[] re = plane(random, rows * cols, density)
        Matrix a = complex
                ? Matrix.ofColumnMajor(rows, cols, re, plane(random, rows * cols, density))
                : Matrix.ofColumnMajor(rows, cols, re)
        Path file = folder.resolve('a.mtx')

        when:
        MatrixFiles.save(a, file)
        Matrix b = MatrixFiles.load(file)

        then:
        Files.readAllLines(file).first().contains(layout)
        [b.rows(), b.cols(), b.complex] == [rows, cols, complex]
        bits(b) == bits(a)

        where:
        rows | cols | density | complex | layout
        0    | 3    | 1       | false   | 'array'
        1    | 1    | 1       | false   | 'array'
        90   | 70   | 1       | false   | 'array'
        30   | 50   | 1       | true    | 'array'
        60   | 80   | 0.05    | false   | 'coordinate'
        80   | 60   | 0.05    | true    | 'coordinate'
    }

    def 'a write that fails leaves the old file whole and no other behind'() {
        given:
        Path file = Files.writeString(folder.resolve('a.mtx'), 'old')

        when:
        AtomicFile.write(file) { OutputStream out ->
            out.write('half'.bytes)
            throw new IOException('disk full')
        }

        then:
        thrown(IOException)
        Files.readString(file) == 'old'
        folder.toFile().list().toList() == ['a.mtx']
    }

    @IgnoreIf({ os.windows })
    def 'saving keeps a link and the permissions of the file behind it'() {
        given:
        Path file = Files.writeString(folder.resolve('real.mtx'), 'old')
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString('rw-------'))
        Path link = Files.createSymbolicLink(folder.resolve('link.mtx'), file)

        when:
        MatrixFiles.save(Matrix.identity(2), link)

        then:
        Files.isSymbolicLink(link)
        MatrixFiles.load(file) == Matrix.identity(2)
        PosixFilePermissions.toString(Files.getPosixFilePermissions(file)) == 'rw-------'
    }

    def 'refuses to save to #name'() {
        when:
        MatrixFiles.save(Matrix.identity(2), folder.resolve(name))

        then:
        MatrixFileException e = thrown()
        e.message.contains(cause)

        where:
        name         | cause
        'a.doc'      | 'use Matrix Market (.mtx)'
        'none/a.mtx' | 'its folder does not exist'
    }

    private static double[] plane(Random random, int length, Number density) {
        (0..<length).collect {
            if (random.nextDouble() >= density) {
                return 0d
            }
            random.nextInt(10) == 0 ? EDGES[random.nextInt(EDGES.size())] : Double.longBitsToDouble(random.nextLong())
        } as double[]
    }

    private static List<Long> bits(Matrix a) {
        (0..<a.rows() * a.cols()).collectMany { int k ->
            a.getComplex(k % a.rows(), k.intdiv(a.rows())).with { [it.re(), it.im()] }
        }.collect { Double.doubleToLongBits(it) }
    }
}
