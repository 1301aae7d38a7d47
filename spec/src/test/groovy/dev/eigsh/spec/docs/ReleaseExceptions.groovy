package dev.eigsh.spec.docs

/** The only ways in which the examples and scripts of a release may behave differently today. */
class ReleaseExceptions {

    /** For corrected results and new warnings. Anything else that an example notices is a break, to be mended. */
    static final List<Difference> ALL = []

    /** The help of 1.0.0 listed these, but using one was an error. */
    static final List<String> NEVER_WORKED = ["save(format: 'octave')", "save(format: 'xlsx')"]

    static Example appliedTo(Example example) {
        ALL.findAll { it.place == example.place }.inject(example) { Example amended, Difference difference ->
            difference.appliedTo(amended)
        }
    }
}
