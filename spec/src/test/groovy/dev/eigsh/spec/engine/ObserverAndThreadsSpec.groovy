package dev.eigsh.spec.engine

import dev.eigsh.CancelledException
import dev.eigsh.EigMethod
import dev.eigsh.EigOptions
import dev.eigsh.Engine
import dev.eigsh.Matrix
import dev.eigsh.Observer
import dev.eigsh.spec.engine.support.Kinds
import java.util.concurrent.Callable
import java.util.concurrent.Executor
import java.util.concurrent.Executors
import java.util.concurrent.RejectedExecutionException
import java.util.concurrent.TimeUnit
import spock.lang.Specification

class ObserverAndThreadsSpec extends Specification {

    def 'any number of threads gives the same bits for a #kind matrix'() {
        when:
        def results = [1, 2, 2, 5].collect { a.eig(EigOptions.defaults().threads(it)) }

        then:
        results*.values().every { it == results[0].values() }
        results*.vectors().every { it == results[0].vectors() }

        where:
        kind        | a
        'general'   | Matrix.randn(330, 330, 1)
        'symmetric' | Kinds.symmetric('gaussian', 330, 1)
    }

    def 'the observer hears of each stage in order, on the calling thread'() {
        given:
        def heard = []
        def observer = [progress: { stage, fraction -> heard << [stage, fraction, Thread.currentThread()] },
            isCancelled: { false }] as Observer

        when:
        Engine.current().threads(1).observer(observer).call { Matrix.randn(200, 200, 1).eig() }

        then:
        heard*.first().unique() == ['Hessenberg reduction', 'accumulating reflectors', 'QR iteration', 'eigenvectors']
        heard.every { it[1] >= 0 && it[1] <= 1 && it[2] == Thread.currentThread() }
    }

    def 'the observer can cancel during #stage'() {
        given:
        boolean reached = false
        def observer = [progress: { name, fraction -> reached |= name == stage }, isCancelled: { reached }] as Observer

        when:
        Engine.current().observer(observer).call { a.eig(EigOptions.defaults().method(EigMethod.QR)) }

        then:
        thrown(CancelledException)

        where:
        stage                   | a
        'Hessenberg reduction'  | Matrix.randn(200, 200, 1)
        'QR iteration'          | Matrix.randn(200, 200, 1)
        'tridiagonal reduction' | Kinds.symmetric('gaussian', 200, 1)
        'QR iteration'          | Kinds.symmetric('gaussian', 200, 1)
    }

    def 'an interrupt stops the computation and stays set'() {
        given:
        def observer = [progress: { stage, fraction -> Thread.currentThread().interrupt() }, isCancelled: { false }] as Observer

        when:
        Engine.current().observer(observer).call { Matrix.randn(200, 200, 1).eig() }

        then:
        thrown(CancelledException)
        Thread.interrupted()
    }

    def 'an executor that #behaviour changes nothing'() {
        given:
        def a = Matrix.randn(250, 250, 2)

        expect:
        Engine.current().threads(3).executor(executor as Executor).call { a.eig() }.vectors() == a.eig().vectors()

        where:
        behaviour              | executor
        'never runs a task'    | { task -> }
        'runs it on the spot'  | { task -> task.run() }
        'refuses it'           | { task -> throw new RejectedExecutionException() }
    }

    def 'many threads may solve one matrix at once, in silence'() {
        given:
        def matrices = [Matrix.randn(140, 140, 1), Kinds.symmetric('gaussian', 220, 1), Matrix.randn(6, 6, 1)]
        def expected = matrices*.eig()*.vectors()
        def pool = Executors.newFixedThreadPool(8)
        def (out, err) = [System.out, System.err]
        def printed = new ByteArrayOutputStream()

        when:
        System.out = System.err = new PrintStream(printed)
        def same = pool.invokeAll((0..<36).collect { i -> { -> matrices[i % 3].eig().vectors() == expected[i % 3] } as Callable })

        then:
        same*.get().every()
        printed.size() == 0

        cleanup:
        System.out = out
        System.err = err
        pool.shutdown()
    }

    def 'a bound of #threads threads asks the executor for #helpers helpers, and gives them back'() {
        given:
        def pool = Executors.newCachedThreadPool()

        when:
        Engine.current().threads(threads).executor(pool).call { Matrix.randn(250, 250, 2).eig() }
        pool.shutdown()

        then:
        pool.awaitTermination(1, TimeUnit.MINUTES)
        pool.completedTaskCount == helpers

        where:
        threads | helpers
        1       | 0
        3       | 2
    }

    def 'no helper thread keeps the JVM alive'() {
        when:
        Matrix.randn(300, 300, 1).eig(EigOptions.defaults().threads(2))
        def helpers = Thread.allStackTraces.keySet().findAll { it.name.startsWith('eigsh-') }

        then:
        !helpers.empty && helpers.every { it.daemon }
    }

}
