package dev.eigsh.spec.io.binary

import static dev.eigsh.dsl.Eigsh.matrix
import static dev.eigsh.spec.io.binary.Bytes.doubles
import static dev.eigsh.spec.io.binary.Bytes.join
import static dev.eigsh.spec.io.binary.Bytes.latin
import static dev.eigsh.spec.io.binary.Bytes.mat
import static dev.eigsh.spec.io.binary.Bytes.octave
import static dev.eigsh.spec.io.binary.Bytes.pack
import static dev.eigsh.spec.io.binary.Bytes.part
import static dev.eigsh.spec.io.binary.Bytes.variable

import dev.eigsh.Matrix
import io.jhdf.HdfFile
import io.jhdf.checksum.ChecksumUtils
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.nio.file.Files
import java.nio.file.Path
import org.apache.commons.compress.archivers.ArchiveStreamFactory
import org.apache.commons.compress.archivers.tar.TarArchiveEntry
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry
import org.apache.commons.compress.compressors.CompressorStreamFactory

/** Matrices inside structs and archives, and in the older and newer forms of MAT and exchange files. */
class ContainerSpec extends Loading {

    static final Matrix A = matrix('1 2; 3 4')
    static final byte[] CSV = latin('1,2\n3,4\n')
    static final byte[] STRUCT = mat([struct('Problem', [b: doubles('', [2, 1], [5, 6]), A: doubles('', [2, 2], [1, 3, 2, 4])])])
    static final byte[] VERSION_4 = join([pack('<i4', [0, 2, 2, 0, 2]), latin('A\0'), pack('<f8', [1, 3, 2, 4])])
    static final String BOEING = '''title
        |             3             1             1             1
        |RUA                        2             2             4             0
        |(3I2)           (4I1)           (4D8.1)
        | 1 3 5
        |1212
        | 0.1D+01 0.3D+01 2.0D+00 .40+001
        |'''.stripMargin()

    def 'reads #form'() {
        expect:
        load(bytes) == A

        where:
        form                     | bytes
        'a SuiteSparse struct'   | STRUCT
        'a struct in a struct'   | mat([struct('s', [t: struct('', [K: doubles('', [2, 2], [1, 3, 2, 4])])])])
        'a matrix among scalars' | mat([doubles('n', [1, 1], [2]), doubles('K', [2, 2], [1, 3, 2, 4]), doubles('h', [1, 1], [3])])
        'MAT v4'                 | VERSION_4
        'big-endian MAT v4'      | join([pack('>i4', [1010, 2, 2, 0, 2]), latin('A\0'), pack('>f4', [1, 3, 2, 4])])
        'sparse MAT v4'          |
            join([pack('<i4', [2, 5, 3, 0, 2]), latin('A\0'), pack('<f8', [1, 2, 1, 2, 2, 1, 1, 2, 2, 2, 1, 3, 2, 4, 0])])
        'a struct of Octave'     | octave('# name: s|# type: scalar struct|# ndims: 2| 1 1|# length: 1|' +
                '# name: K|# type: matrix|# rows: 2|# columns: 2| 1 2| 3 4')
        'Harwell-Boeing'         | latin(BOEING)
        'bzip2'                  | packed('bzip2', CSV)
        'xz'                     | packed('xz', STRUCT)
        'zip'                    | archive('zip', ['README.txt': latin('5'), 'data/a.csv': CSV])
        'a SuiteSparse tar.gz'   | packed('gz', archive('tar', ['k/k_b.mtx': latin('5'), 'k/k.mtx': CSV]))
    }

    def 'a name picks a field or a member'() {
        given:
        byte[] two = archive('zip', ['a.csv': CSV, 'b.csv': latin('7')])

        expect:
        load(STRUCT, 'Problem.b') == matrix('5; 6')
        refusal(two).contains('choose with name: from a.csv, b.csv')
        load(two, 'b.csv') == matrix('7')
    }

    def 'the type #type of a Harwell-Boeing file fills the other triangle'() {
        expect:
        load(latin("t\n 3 1 1 1\n$type 2 2 1 0\n(3I2) (1I2) (2F4.1)\n 1 2 2\n 2\n$values\n")) == matrix(entries)

        where:
        type  | values     | entries
        'RSA' | ' 3.0'     | '0 3; 3 0'
        'rza' | ' 3.0'     | '0 -3; 3 0'
        'psa' | ''         | '0 1; 1 0'
        'CHA' | ' 3.0 1.0' | '0 3-i; 3+i 0'
    }

    def 'reads MAT v7.3, which stores a matrix by columns'() {
        given:
        Path hdf = folder.resolve('a.h5')
        HdfFile.write(hdf).withCloseable {
            it.putDataset('K', [[1, 4], [2, 5], [3, 6]] as double[][]).putAttribute('MATLAB_class', 'double')
        }
        ByteBuffer content = ByteBuffer.wrap(Files.readAllBytes(hdf)).order(ByteOrder.LITTLE_ENDIAN)
        // The superblock has to know that it starts after MATLAB's header.
        content.putLong(12, 512).putInt(44, ChecksumUtils.checksum(Arrays.copyOf(content.array(), 44)))
        byte[] bytes = join([latin('MATLAB 7.3 MAT-file'.padRight(512)), content.array()])

        expect:
        load(bytes) == matrix('1 2 3; 4 5 6')
        refusal(Arrays.copyOf(bytes, 560)).contains('damaged')
    }

    def 'names a format that is not read: #name'() {
        expect:
        refusal(latin(start + '\0' * 600)) =~ /$name.*; $wayOut/

        where:
        start                                                           | name      | wayOut
        '\u00d0\u00cf\u0011\u00e0'                                      | '.xls'    | 'save it as .xlsx'
        'PK\3\4' + '\0' * 26 + 'mimetypeapplication/vnd.oasis.opendoc'  | '.ods'    | 'save it as .xlsx'
        'PAR1\u0015'                                                    | 'Parquet' | 'read it with pandas'
    }

    static byte[] struct(String name, Map<String, byte[]> fields) {
        List<Integer> names = fields.keySet().collectMany { it.padRight(8, '\0').bytes.toList() }
        variable(name, 2, [1, 1], [part('<i4', [8]), part('<i1', names)] + fields.values())
    }

    static byte[] packed(String method, byte[] content) {
        new ByteArrayOutputStream().tap { out ->
            new CompressorStreamFactory().createCompressorOutputStream(method, out).withCloseable { it.write(content) }
        }.toByteArray()
    }

    static byte[] archive(String kind, Map<String, byte[]> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        new ArchiveStreamFactory().createArchiveOutputStream(kind, bytes).withCloseable { out ->
            members.each { name, content ->
                out.putArchiveEntry((kind ==
                    'zip' ? new ZipArchiveEntry(name).tap { time = 0 } : new TarArchiveEntry(name).tap { modTime = 0L })
                        .tap { size = content.length })
                out.write(content)
                out.closeArchiveEntry()
            }
        }
        bytes.toByteArray()
    }
}
