package dev.eigsh.spec.dsl

import ch.randelshofer.fastdoubleparser.JavaDoubleParser
import dev.eigsh.Matrix
import dev.eigsh.dsl.Eigsh
import dev.eigsh.io.MatrixFiles
import dev.eigsh.plot.Picture

/** The groovy command, in a JVM of its own. */
class PlainGroovy {

    static final List<Class> DSL = [Matrix, MatrixFiles, Picture, Eigsh, JavaDoubleParser]

    /** What the script prints, with these jars, or those of these classes, on the class path. */
    static String groovy(int version, List members, String script) {
        List<String> jars = [version ==
            4 ? 'groovy-4.jar' : jarOf(GroovyShell)] + members.collect { it instanceof File ? it.path : jarOf(it) }
        String java = System.getProperty('java.home') + '/bin/java'
        new ProcessBuilder(java, '-cp', jars.join(File.pathSeparator), 'groovy.ui.GroovyMain', '-e', script)
                .redirectErrorStream(true).start().text
    }

    private static String jarOf(Class<?> type) {
        new File(type.protectionDomain.codeSource.location.toURI()).path
    }
}
