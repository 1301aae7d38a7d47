package dev.eigsh.spec.io.binary

import dev.eigsh.Matrix
import dev.eigsh.io.LoadOptions
import dev.eigsh.io.MatrixFileException
import dev.eigsh.io.MatrixFiles
import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

/** Loads bytes from a file without an extension, so that only the content can decide. */
abstract class Loading extends Specification {

    @TempDir
    Path folder

    Matrix load(byte[] bytes, String name = null) {
        MatrixFiles.load(Files.write(folder.resolve('data'), bytes),
                name ? LoadOptions.defaults().name(name) : LoadOptions.defaults())
    }

    String refusal(byte[] bytes, String name = null) {
        try {
            "accepted as ${load(bytes, name)}"
        } catch (MatrixFileException e) {
            e.message
        }
    }
}
