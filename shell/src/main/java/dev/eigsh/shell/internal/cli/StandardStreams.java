package dev.eigsh.shell.internal.cli;

import dev.eigsh.internal.text.Glyphs;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's own input and output. */
public final class StandardStreams {
    private StandardStreams() {}

    /** Makes a failed write end the process. {@code System.out} would hide it and let the script run on. */
    public static void guardOutput() {
        System.setOut(new PrintStream(new BufferedOutputStream(new GuardedOutput()), true, Glyphs.outputCharset()));
    }

    private static final class GuardedOutput extends FileOutputStream {
        GuardedOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                // A reader such as head that has seen enough is no failure; a full disk is.
                if (isPipe() || "Broken pipe".equals(e.getMessage())) {
                    Runtime.getRuntime().halt(Status.SUCCESS);
                }
                System.err.println("eigsh: cannot write the output: " + e.getMessage());
                Runtime.getRuntime().halt(Status.FAILURE);
            }
        }

        /** The message of a broken pipe depends on the locale, but Linux tells what the output is. */
        private static boolean isPipe() {
            try {
                return Files.readSymbolicLink(Path.of("/proc/self/fd/1"))
                        .toString()
                        .startsWith("pipe:");
            } catch (IOException notLinux) {
                return false;
            }
        }
    }
}
