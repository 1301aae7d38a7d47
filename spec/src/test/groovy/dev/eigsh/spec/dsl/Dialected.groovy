package dev.eigsh.spec.dsl

import dev.eigsh.Engine
import dev.eigsh.Observer
import dev.eigsh.dsl.Dialect
import org.codehaus.groovy.control.CompilerConfiguration

/** Code that has run in the dialect: its value, and the warnings that it gave. */
class Dialected {

    Object value
    final List<String> warnings = []

    static Dialected run(String code) {
        Dialected result = new Dialected()
        Observer listener = [warning: { String message -> result.warnings << message }] as Observer
        GroovyShell shell = new GroovyShell(Dialect.install(new CompilerConfiguration()))
        result.value = Engine.current().observer(listener).call { shell.evaluate(code) }
        result
    }
}
