package dev.eigsh.spec.engine.units

import static dev.eigsh.spec.engine.support.Units.warnings

import dev.eigsh.Engine
import dev.eigsh.Gallery
import dev.eigsh.Matrix
import dev.eigsh.Observer
import java.util.logging.Handler
import java.util.logging.Level
import java.util.logging.LogRecord
import java.util.logging.Logger
import spock.lang.Specification

/** Where a warning goes. */
class WarningSpec extends Specification {

    private static final Matrix DOUBTFUL = Gallery.hilbert(13)

    private final Logger logger = Logger.getLogger('dev.eigsh')
    private final Level before = logger.level
    private final List<LogRecord> logged = []
    private final Handler handler = [publish: { logged << it }, flush: { }, close: { }] as Handler

    def setup() {
        logger.addHandler(handler)
        logger.level = Level.WARNING
        logger.useParentHandlers = false
    }

    def cleanup() {
        logger.removeHandler(handler)
        logger.level = before
        logger.useParentHandlers = true
    }

    def 'to the observer alone, if it listens'() {
        expect:
        warnings { DOUBTFUL.inv() }.size() == 1 && logged == []
    }

    def 'to the system logger, with #observer'() {
        when:
        engine.call { DOUBTFUL.inv() }

        then:
        logged*.level == [Level.WARNING] && logged[0].message.startsWith('The result of inv may have no correct digits')

        where:
        observer                          | engine
        'no observer'                     | Engine.current()
        'one that only follows progress'  | Engine.current().observer(new Observer() { })
    }

    def 'to the observer of the default engine, past one that only follows progress'() {
        given:
        def (usual, heard) = [Engine.current(), []]
        Engine.default = usual.observer([warning: { heard << it }] as Observer)

        when:
        usual.observer(new Observer() { }).call { DOUBTFUL.inv() }

        then:
        heard.size() == 1 && logged == []

        cleanup:
        Engine.default = usual
    }

    def 'nowhere, for as long as the work is quiet'() {
        when:
        def inverse = Engine.quietly { Engine.quietly { DOUBTFUL.pow(-1) }.plus(DOUBTFUL.inv()) }

        then:
        inverse.rows() == 13 && logged == []
        warnings { Engine.quietly { DOUBTFUL.inv() }.plus(DOUBTFUL.pow(-2)) }.size() == 1
    }

}
