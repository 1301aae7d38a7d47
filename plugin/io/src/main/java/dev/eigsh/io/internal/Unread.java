package dev.eigsh.io.internal;

import dev.eigsh.io.MatrixFileException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Formats that are known by their first bytes and are not read. Each is refused by name, with the way out. */
final class Unread {

    private record Kind(String start, String name, String wayOut) {}

    private static final String AS_XLSX = "save it as .xlsx or CSV";
    private static final String UNPACK = "unpack it first";
    private static final String WITH_PANDAS = "read it with pandas, and write it with to_csv";

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "\u00d0\u00cf\u0011\u00e0",
                    "an .xls workbook, or one with a password",
                    AS_XLSX + " without a password"),
            new Kind("PK\3\4.{26}mimetypeapplication/vnd.oasis", "an OpenDocument (.ods) file", AS_XLSX),
            new Kind("PK\3\4.*xl/(_rels/)?workbook\\.bin", "a binary (.xlsb) workbook", AS_XLSX),
            new Kind("PK\3\4.{26}Index/Document.iwa", "a Numbers document", "export it as .xlsx or CSV"),
            new Kind(
                    "\u0089HDF",
                    "an HDF5 file",
                    "save the matrix as .npy, or in Octave with save('-v7', 'file.mat', 'A')"),
            new Kind("Octave-1-", "Octave's binary format", "save the matrix again with save('-v7', 'file.mat', 'A')"),
            new Kind("CDF[\1\2\5]", "a NetCDF file", "save the variable as .npy"),
            new Kind("PAR1\u0015", "a Parquet file", WITH_PANDAS),
            new Kind("ARROW1\0|FEA1", "an Arrow or Feather file", WITH_PANDAS),
            new Kind("<stata_dta>", "a Stata file", WITH_PANDAS),
            new Kind("\\$FL[23]@", "an SPSS file", WITH_PANDAS),
            new Kind("\u0080[\2-\5]", "a Python pickle, which is never read", "write the array with numpy.save"),
            new Kind("RD[XA][23]\n|X\n\0\0\0", "an R data file", "write the matrix with write.csv or Matrix::writeMM"),
            new Kind("SQLite format 3", "an SQLite database", "export the table as CSV"),
            new Kind("\\(\u00b5/\u00fd", "a Zstandard file", UNPACK),
            new Kind("7z\u00bc\u00af", "a 7-Zip archive", UNPACK),
            new Kind("Rar!\u001a", "a RAR archive", UNPACK),
            new Kind("%PDF-", "a PDF document", "copy the numbers into a text file"),
            new Kind("\u0089PNG|\u00ff\u00d8\u00ff|GIF8[79]a", "a picture", "give the numbers as text"),
            new Kind(
                    "version https://git-lfs",
                    "a Git LFS pointer to the file, and not its content",
                    "fetch that with git lfs pull"),
            new Kind(
                    "[./]*git/annex/objects/|/annex/objects/",
                    "a git-annex pointer to the file, and not its content",
                    "fetch that with git annex get"),
            new Kind(
                    "(?i)(\u00ef\u00bb\u00bf)?\\s*<(!doctype|html|\\?xml)",
                    "a web page or XML",
                    "if a download has failed, fetch the raw file; or save the table as CSV"));

    private Unread() {}

    static void refuse(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        // Tables and Matrix Market files, which are the most common by far, do not wait for the patterns.
        if (head.startsWith("%%")
                || head.charAt(0) == '-'
                || (Character.isDigit(head.charAt(0)) && !head.startsWith("7z"))) {
            return;
        }
        for (Kind kind : KINDS) {
            if (Pattern.compile(kind.start(), Pattern.DOTALL).matcher(head).lookingAt()) {
                throw new MatrixFileException(source.name(), "this is " + kind.name() + "; " + kind.wayOut());
            }
        }
    }
}
