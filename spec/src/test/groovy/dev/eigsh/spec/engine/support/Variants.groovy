package dev.eigsh.spec.engine.support

import dev.eigsh.Complex
import dev.eigsh.Iteration
import dev.eigsh.IterationOptions
import dev.eigsh.JacobiOrder
import dev.eigsh.Matrix
import dev.eigsh.QrVariant
import dev.eigsh.Shift
import groovy.transform.CompileStatic

/** Every iteration that the engine has, by "method: variant", as a closure of a matrix and options. */
@CompileStatic
class Variants {

    /** Every named shift, with each way of taking a step. */
    static final List<QrVariant> QR = Shift.named().collectMany { Shift shift ->
        QrVariant variant = QrVariant.of(shift)
        [variant, variant.implicit(false), variant.reduce(false)]
    }.asImmutable()

    static final Map<String, Closure<Iteration>> ALL = build().asImmutable()

    private static Map<String, Closure<Iteration>> build() {
        Map<String, Closure<Iteration>> all = [:]
        List<Shift> unnamed = [Shift.fixed(0.3d), Shift.of { Matrix block -> block.getComplex(-1, -1) }]
        (QR + unnamed.collect { QrVariant.of(it) }).each { QrVariant variant ->
            add(all, "qrIteration: $variant") { Matrix a, IterationOptions options -> a.qrIteration(variant, options) }
        }
        (Shift.named() - [Shift.FRANCIS, Shift.MULTISHIFT] + unnamed).each { Shift shift ->
            add(all, "lr: $shift") { Matrix a, IterationOptions options -> a.lr(shift, options) }
        }
        JacobiOrder.values().each { JacobiOrder order ->
            add(all, "jacobi: $order") { Matrix a, IterationOptions options -> a.jacobi(order, options) }
        }
        [Shift.NONE, Shift.RAYLEIGH].each { Shift shift ->
            add(all, "subspaceIteration: all, $shift") { Matrix a, IterationOptions options ->
                a.subspaceIteration(a.rows(), shift, options)
            }
        }
        add(all, 'subspaceIteration: two') { Matrix a, IterationOptions options -> a.subspaceIteration(2, Shift.NONE, options) }
        add(all, 'powerIteration: plain') { Matrix a, IterationOptions options -> a.powerIteration(null, options) }
        add(all, 'inverseIteration: at 0') { Matrix a, IterationOptions options ->
            a.inverseIteration(Complex.ZERO, null, options)
        }
        add(all, 'rayleighIteration: plain') { Matrix a, IterationOptions options -> a.rayleighIteration(null, options) }
        all
    }

    private static void add(Map<String, Closure<Iteration>> all, CharSequence name, Closure<? extends Iteration> run) {
        all[name.toString()] = (Closure<Iteration>) run
    }

}
