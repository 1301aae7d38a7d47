package dev.eigsh.spec.dsl

import dev.eigsh.dsl.Dialect
import org.codehaus.groovy.control.CompilerConfiguration
import spock.lang.Shared
import spock.lang.Specification

class DialectSpec extends Specification {

    @Shared
    GroovyShell shell = new GroovyShell(Dialect.install(new CompilerConfiguration()))

    def '#code is #expected'() {
        when:
        Object value = shell.evaluate(code)

        then:
        value.getClass() == expected.getClass()
        value == expected

        where:
        code                                         | expected
        '0.1'                                        | 0.1d
        '1/3'                                        | 1d / 3
        '1 / -0.0'                                   | Double.NEGATIVE_INFINITY
        'def n = 3L; 1 / n'                          | 1d / 3
        'def x = 1; x /= 3; x'                       | 1d / 3
        'def x = [1], i = 0; x[i++] /= 3; x[0] + i'  | 1d / 3 + 1
        '[3].collect { 1 / it }[0]'                  | 1d / 3
        'def f = { x = 1/3 -> x }; f()'              | 1d / 3
        'def f(x = 1/3) { x }; f()'                  | 1d / 3
        'class C { def x = 1/3 }; new C().x'         | 1d / 3
        '"${1/3}".toString()'                        | '0.3333333333333333'
        '1e3**2 * 1e3**2'                            | 1e12d
        'def x = [a: 1e3]; x.a **= 2; x.a'           | 1e6d
        '4**0.5'                                     | 2d
        '-2.0**2'                                    | -4d
        '2**10'                                      | 1024
        '2**70'                                      | 2G**70
        '2**70 / 2**69'                              | 2d
        'def x; x = 1/2'                             | 0.5d
        '7.intdiv(2)'                                | 3
        '(0.1G) + 0.2G'                              | 0.3G
        '1.0G / 4'                                   | 0.25G
        'matrix([[1/3]]).item()'                     | 1d / 3
        '((eye(2) / 2)**2).trace()'                  | 0.5d
        'eye(1) instanceof Matrix'                   | true
    }

    def 'keeps types under @CompileStatic'() {
        expect:
        shell.evaluate('''
            @groovy.transform.CompileStatic
            double f(int n, double x) {
                double third = 1 / n
                third /= 2
                Matrix half = eye(2) / 2
                Matrix quarter = half ** 2
                third + x ** 2 + quarter.norm(1)
            }
            f(3, 2)''') == 1d / 6 + 4 + 0.25d
    }

    def 'does not touch the arithmetic of other scripts'() {
        expect:
        shell.evaluate('1/3') instanceof Double
        new GroovyShell().evaluate('1/3') instanceof BigDecimal
    }
}
