package dev.eigsh.spec.io

import static dev.eigsh.dsl.Eigsh.load
import static dev.eigsh.spec.engine.sparse.Sparse.warnings

import dev.eigsh.Matrix
import dev.eigsh.io.MatrixFileException

/** What a user gets from one call of load: a matrix or none, and what was said in a warning or a refusal. */
class Attempt {

    Matrix matrix
    String said

    static Attempt of(File file, Map options = [:]) {
        Attempt attempt = new Attempt()
        try {
            attempt.said = warnings { attempt.matrix = load(options, file) }.join(' ')
        } catch (MatrixFileException e) {
            attempt.said = e.message
        }
        attempt
    }

    /** The options that the message names, with their values. */
    List<Map> advice() {
        String option = /\w+: (?:true|false|\d+(?:\.\.\d+)?|'[^']+')/
        said.findAll(/(?<= )$option(?: with $option)?/).collect { String text ->
            Eval.me("[${text.replace(' with ', ', ')}]") as Map
        }
    }

    @Override
    String toString() {
        "$matrix $said"
    }
}
