package dev.eigsh.spec.io.binary

import static dev.eigsh.dsl.Eigsh.complex
import static dev.eigsh.dsl.Eigsh.matrix
import static dev.eigsh.spec.io.binary.Bytes.npy
import static dev.eigsh.spec.io.binary.Bytes.npz
import static dev.eigsh.spec.io.binary.Bytes.sparseNpz
import static dev.eigsh.spec.io.binary.Bytes.vector

import java.util.zip.ZipEntry

class NumpySpec extends Loading {

    static final byte[] ONE = vector('<f8', [1])
    static final byte[] VALUES = vector('<f8', [5, 6, 7])
    static final byte[] OBJECTS = npy('|O', '(1,)', [0x80])

    def 'reads #type in both byte orders'() {
        expect:
        ['<', '>'].every { load(npy(it + type, '(1, 2)', stored)) == matrix([row ?: stored]) }

        where:
        type  | stored                   | row
        'b1'  | [1, 0]                   | null
        'i1'  | [-128, 127]              | null
        'i2'  | [-32768, 258]            | null
        'i4'  | [-70000, 1]              | null
        'i8'  | [-(2G**40), 1]           | null
        'u1'  | [255, 1]                 | null
        'u2'  | [65535, 1]               | null
        'u4'  | [2G**32 - 1, 1]          | null
        'u8'  | [-1, 2G**63 + 1025]      | [2G**64, 2G**63 + 2048]
        'f2'  | [0xc100, 1]              | [-2.5, Math.scalb(1d, -24)]
        'f2'  | [0x7bff, 0xfc00]         | [65504, Double.NEGATIVE_INFINITY]
        'f4'  | [0.1, -2]                | [0.1f.doubleValue(), -2]
        'f8'  | [0.1, Double.MIN_VALUE]  | null
        'c8'  | [1, 2, 3, -4]            | [complex(1, 2), complex(3, -4)]
        'c16' | [0.1, 2, 3, -4]          | [complex(0.1, 2), complex(3, -4)]
    }

    def 'reads the shape #shape with #options'() {
        expect:
        load(npy(options, '<f8', shape, 1..rows.flatten().size())) == matrix(rows)

        where:
        shape      | options         | rows
        '(2, 3)'   | [version: 1]    | [[1, 2, 3], [4, 5, 6]]
        '(2, 3)'   | [fortran: true] | [[1, 3, 5], [2, 4, 6]]
        '(1L, 2L)' | [version: 2]    | [[1, 2]]
        '(2,)'     | [version: 3]    | [[1], [2]]
        '()'       | [:]             | [[1]]
    }

    def 'takes the named or the only matrix of an archive'() {
        expect:
        load(npz([a: ONE, b: VALUES], method), 'b') == matrix([[5], [6], [7]])
        load(npz([notes: OBJECTS, a: ONE], method)) == matrix([[1]])

        where:
        method << [ZipEntry.STORED, ZipEntry.DEFLATED]
    }

    def 'assembles a sparse matrix in the layout #layout'() {
        expect:
        load(sparseNpz([data: data] + indices.collectEntries { name, list -> [name, vector('<i4', list)] }, layout)) ==
                matrix(rows)

        where:
        layout | indices                                    | data                       | rows
        'csr'  | [indptr: [0, 2, 3], indices: [2, 0, 1]]    | VALUES                     | [[6, 0, 5], [0, 7, 0]]
        'csc'  | [indptr: [0, 2, 2, 3], indices: [0, 1, 1]] | VALUES                     | [[5, 0, 0], [6, 0, 7]]
        'coo'  | [row: [0, 1, 0], col: [2, 0, 2]]           | VALUES                     | [[0, 0, 12], [6, 0, 0]]
        'dia'  | [offsets: [1, -1]]                         | npy('<f8', '(2, 3)', 1..6) | [[0, 2, 0], [4, 0, 3]]
    }

    def 'refuses with "#message"'() {
        expect:
        refusal(bytes).contains(message)

        where:
        message                    | bytes
        'pickled'                  | OBJECTS
        'structured'               | npy('<f8', '(1,)', [1], descr: "[('x', '<f8')]")
        'of type f16'              | npy('<f16', '(0,)', [])
        'size 1x1x2'               | npy('<f8', '(1, 1, 2)', [1, 2])
        'cut short'                | npy('<f8', '(2, 2)', [1, 2, 3])
        'more data follows'        | npy('<f8', '(1, 2)', [1, 2, 3])
        'shape (-1, 2)'            | npy('<f8', '(-1, 2)', [1, 2])
        'version 4'                | npy('<f8', '()', [1], version: 4)
        'from a (3x1), b (3x1)'    | npz(a: VALUES, b: VALUES)
        'no matrix, only a (an ar' | npz(a: OBJECTS)
        'tocsr()'                  | sparseNpz([data: VALUES], 'bsr')
        'do not fit'               | sparseNpz([data: ONE, row: vector('<i4', [2]), col: vector('<i4', [0])], 'coo')
    }

    def 'notices a changed byte in a stored archive'() {
        given:
        byte[] bytes = npz([a: vector('|u1', [65, 66, 67])], ZipEntry.STORED)
        bytes[new String(bytes, 'ISO-8859-1').indexOf('ABC')] = 0

        expect:
        refusal(bytes).contains("the checksum of 'a' is wrong")
    }
}
