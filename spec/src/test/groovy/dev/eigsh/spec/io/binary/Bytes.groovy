package dev.eigsh.spec.io.binary

import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.util.zip.CRC32
import java.util.zip.DeflaterOutputStream
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream

/** Builds files from the formats' descriptions, without the product's writers. */
class Bytes {

    static final Map<String, Integer> MAT_TYPES = [i1: 1, u1: 2, i2: 3, u2: 4, i4: 5, u4: 6, f4: 7, f8: 9, i8: 12, u8: 13]

    /** The type is NumPy's, such as '<f8'. A float16 is given by its bits. */
    static byte[] pack(String type, List<? extends Number> values) {
        ByteBuffer buffer = ByteBuffer.allocate(8 * values.size())
                .order(type[0] == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
        values.each { Number value ->
            switch (type.drop(1)) {
                case ['f8', 'c16'] -> buffer.putDouble(value.doubleValue())
                case ['f4', 'c8'] -> buffer.putFloat(value.floatValue())
                case ['i8', 'u8'] -> buffer.putLong(value.longValue())
                case ['i4', 'u4'] -> buffer.putInt(value.intValue())
                case ['i2', 'u2', 'f2'] -> buffer.putShort(value.shortValue())
                default -> buffer.put(value.byteValue())
            }
        }
        Arrays.copyOf(buffer.array(), buffer.position())
    }

    static byte[] join(List<byte[]> parts) {
        def out = new ByteArrayOutputStream()
        parts.each { out.write(it) }
        out.toByteArray()
    }

    static byte[] latin(String text) {
        text.getBytes('ISO-8859-1')
    }

    static byte[] npy(Map options = [:], String type, String shape, List values) {
        int version = options.version ?: 1
        String header = "{'descr': ${options.descr ?: "'$type'"}, 'fortran_order': ${options.fortran ? 'True' : 'False'}, " +
                "'shape': $shape, }\n"
        join([latin('\u0093NUMPY'), pack('|u1', [version, 0]), pack(version == 1 ? '<u2' : '<u4', [header.size()]),
              latin(header), pack(type, values)])
    }

    static byte[] vector(String type, List values) {
        npy(type, "(${values.size()},)", values)
    }

    static byte[] npz(Map<String, byte[]> arrays, int method = ZipEntry.DEFLATED) {
        def out = new ByteArrayOutputStream()
        new ZipOutputStream(out).withCloseable { zip ->
            arrays.each { name, bytes ->
                def entry = new ZipEntry(name + '.npy')
                entry.method = method
                entry.time = 0
                entry.size = bytes.length
                entry.crc = new CRC32().tap { update(bytes) }.value
                zip.putNextEntry(entry)
                zip.write(bytes)
            }
        }
        out.toByteArray()
    }

    static byte[] sparseNpz(Map<String, byte[]> arrays, String layout, List shape = [2, 3]) {
        npz(arrays + [format: npy('|S3', '()', latin(layout).toList()), shape: vector('<i8', shape)])
    }

    static byte[] mat(List<byte[]> variables, String order = '<', int version = 0x100) {
        join([latin('MATLAB 5.0 MAT-file'.padRight(124)), pack(order + 'u2', [version, 0x4d49])] + variables)
    }

    /** Flags are the class, plus 0x200 if logical and 0x800 if complex. */
    static byte[] variable(String name, int flags, List shape, List<byte[]> parts, String order = '<') {
        byte[] body = join([part(order + 'u4', [flags, 9]), part(order + 'i4', shape),
                            part(order + 'i1', latin(name).toList())] + parts)
        join([pack(order + 'u4', [14, body.length]), body])
    }

    static byte[] doubles(String name, List shape, List values) {
        variable(name, 6, shape, [part('<f8', values)])
    }

    static byte[] part(String type, List values, int tag = MAT_TYPES[type.drop(1)]) {
        byte[] data = pack(type, values)
        byte[] whole = join([pack(type[0] + 'u4', data.length in 1..4 ? [(data.length << 16) + tag] : [tag, data.length]), data])
        Arrays.copyOf(whole, (whole.length + 7) & -8)
    }

    static byte[] compressed(byte[] variable) {
        def out = new ByteArrayOutputStream()
        new DeflaterOutputStream(out).withCloseable { it.write(variable) }
        join([pack('<u4', [15, out.size()]), out.toByteArray()])
    }

    /** Octave's text on one line, with | for each line end. */
    static byte[] octave(String text) {
        latin("# Created by Octave 9.2.0\n${text.replace('|', '\n')}\n\n\n")
    }
}
